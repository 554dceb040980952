import assert from "node:assert/strict";
import { loadUrl } from "../../pocket/links/library.ts";
import { loadUrl as loadOnce } from "../../loaders/load_url.ts";
import { chromiumPath } from "../support/chromium.ts";
import { serve } from "../support/server.ts";
import { article, html, PROSE } from "./pages.ts";

const NO_BROWSER = { config: { browser: { enabled: false } } };

Deno.test("a page is loaded through a redirect and a forwarding page", async () => {
  await using site = serve((_, url) => {
    if (url.pathname === "/short") return Response.redirect(new URL("/moved", url));
    return url.pathname === "/moved" ? html(`<meta content="0; url=/tides" http-equiv="refresh">`) : article("Tides");
  });
  const { url, title, text, loader } = await loadUrl(`${site.url}/short`, NO_BROWSER);
  assert.deepEqual([url, title, text, loader], [`${site.url}/tides`, "Tides", PROSE, "http"]);
});

Deno.test("a short link to a source's page gets that source's loader", async () => {
  const fetch = (url: unknown) =>
    Promise.resolve(
      String(url).includes("short.test")
        ? Response.redirect("https://x.com/ada/status/20")
        : new Response("", { status: 500 }),
    );
  const { url, attempts } = await loadUrl("https://short.test/a", { fetch }).catch((error) => error);
  assert.deepEqual([url, attempts[0].loader], ["https://x.com/ada/status/20", "twitter"]);
});

Deno.test("a file that is no page is kept as text or data, or refused by name", async () => {
  const files: Record<string, [BodyInit, string]> = {
    "/notes.md": ["# Notes\r\n\r\n\x1b[32mSee\x1b[0m\0 [this](https://site.test).", "text/markdown"],
    "/data": ['{"a": "```"}', "application/json"],
    "/tool.zip": [new Uint8Array([80, 75, 3, 4, 0, 0]), "application/zip"],
  };
  await using site = serve((_, { pathname }) =>
    new Response(files[pathname][0], { headers: { "content-type": files[pathname][1] } })
  );
  const notes = await loadUrl(`${site.url}/notes.md`, NO_BROWSER);
  assert.deepEqual([notes.title, notes.text], ["Notes", "See this."]);
  assert.equal((await loadUrl(`${site.url}/data`, NO_BROWSER)).markdown, '````json\n{"a": "```"}\n````');
  await assert.rejects(loadUrl(`${site.url}/tool.zip`, NO_BROWSER), {
    code: "unsupported",
    message: /tool\.zip is a kind/,
  });
});

Deno.test("with a caller's fetch, every request goes through it and no program is run", async () => {
  const asked: string[] = [];
  const fetch = (url: unknown) => (asked.push(String(url)), Promise.resolve(new Response("", { status: 503 })));
  const error = await loadUrl("https://site.test/talk.mp3", { fetch }).catch((thrown) => thrown);
  assert.deepEqual(error.attempts.slice(0, 3).map(({ outcome }: { outcome: string }) => outcome), [
    "missing_tool",
    "failed",
    "missing_tool",
  ]);
  assert.equal(asked[0], "https://site.test/talk.mp3");
});

Deno.test("a cancelled load ends with the caller's reason", async () => {
  const stop = new AbortController();
  const fetch = () => (stop.abort(new Error("enough")), new Promise<Response>(() => {}));
  await assert.rejects(loadUrl("https://site.test", { fetch, signal: stop.signal }), { message: "enough" });
});

Deno.test("the browser loads a page that needs scripts, but never waits out a challenge", async () => {
  await using site = serve((_, { pathname }) =>
    pathname === "/app"
      ? html(`<title>App</title><div id="root"></div><script>root.innerHTML = "<p>${PROSE}</p>"</script>`)
      : html(`<title>Just a moment...</title><script>window._cf_chl_opt = 1;
          setTimeout(() => { document.title = "In"; document.body.innerHTML = "<p>${PROSE}</p>" }, 50)</script>`)
  );
  const config = { browser: { path: await chromiumPath() } };
  const { loader, text } = await loadOnce(`${site.url}/app`, { config });
  assert.deepEqual([loader, text], ["browser", PROSE]);
  await assert.rejects(loadOnce(`${site.url}/guarded`, { config, loaders: ["browser"] }), { code: "blocked" });
});

Deno.test("Firecrawl's answer is judged like any page, and it is never told of a private address", async () => {
  const bodies: { url: string; proxy: string; storeInCache: boolean }[] = [];
  const scrape = (url: string, data: object) =>
    loadOnce(url, {
      loaders: ["firecrawl"],
      config: { firecrawl: { api_key: "fc-key" } },
      fetch: (_, init) => (bodies.push(JSON.parse(String(init?.body))), Promise.resolve(Response.json({ data }))),
    });
  const page = await scrape("https://site.test/", {
    markdown: `# Tides\n\n${PROSE}`,
    metadata: { title: ["Tides | Site"] },
  });
  assert.deepEqual([page.title, page.markdown, bodies[0].proxy, bodies[0].storeInCache], [
    "Tides",
    PROSE,
    "basic",
    false,
  ]);
  await assert.rejects(scrape("https://site.test/", { markdown: "Gone", metadata: { statusCode: 404 } }), {
    code: "not_found",
  });
  await assert.rejects(scrape("https://site.test/", { markdown: "Checking your browser" }), { code: "blocked" });
  await assert.rejects(scrape("http://wiki.localhost/", {}), { message: /never sent to Firecrawl/ });
  assert.equal(bodies.length, 3);
});
