import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { existsSync } from "node:fs";
import { ROOT, tasca } from "../support/cli.ts";
import { scratch } from "../support/pocket.ts";
import { serve } from "../support/server.ts";
import { article, articleHtml, PROSE } from "./pages.ts";

Deno.test("load prints links and files, goes on after a failure and saves nothing", async () => {
  await using site = serve((_, { pathname }) =>
    pathname === "/tides" ? article("Tides") : new Response("", { status: 404 })
  );
  await using folder = await scratch();
  await Deno.writeFile(`${folder.path}/saved page`, Buffer.from(`\ufeff${articleHtml("Marée")}`, "utf16le"));
  const inputs = [`${site.url}/gone`, `${site.url}/tides`, "missing.pdf", "saved page"];
  const { code, out, err } = await tasca(["--data", "pocket", "load", ...inputs], {
    cwd: folder.path,
    env: { TASCA_OFFLINE: "" },
  });
  assert.equal(out, `# Tides\n\n${PROSE}\n\n---\n\n# Marée\n\n${PROSE}\n`);
  assert.match(err, /http: not found\.[^]*no file called missing\.pdf/);
  assert.deepEqual([code, existsSync(`${folder.path}/pocket`)], [1, false]);
});

Deno.test("load explains a plan with no request, and an unknown loader is a wrong call", async () => {
  const { lines } = await tasca(["load", "--explain", "--format", "json", "--loader", "httpx,pdf", "site.test/a"]);
  assert.deepEqual(lines, [{ url: "https://site.test/a", source: null, loaders: ["http", "pdf"] }]);
  assert.equal((await tasca(["load", "--loader", "curl", "site.test"])).code, 2);
});

Deno.test("a script that calls loadUrl exits by itself", async () => {
  const script = `import { loadUrl } from "./pocket/links/library.ts";
    const fetch = () => Promise.resolve(new Response(Deno.args[0]));
    for (const page of [1, 2]) console.log((await loadUrl("https://site.test/" + page, { fetch })).title);`;
  // The idle worker would be stopped after 30 s, which would hide that it held the script open.
  const options = { args: ["eval", script, articleHtml("Tides")], cwd: ROOT, signal: AbortSignal.timeout(29_000) };
  const { code, stdout } = await new Deno.Command(Deno.execPath(), options).output();
  assert.deepEqual([code, new TextDecoder().decode(stdout)], [0, "Tides\nTides\n"]);
});
