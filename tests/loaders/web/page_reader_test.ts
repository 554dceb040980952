import assert from "node:assert/strict";
import { PageError } from "../../../loaders/web/page_error.ts";
import { createPageReader } from "../../../loaders/web/page_reader.ts";
import { ConfigSchema } from "../../../model/config/schema.ts";

const config = ConfigSchema.parse({ limits: { nesting_depth: 20 } });
const page = (html: string) => ({ url: new URL("https://shore.example/a"), html });

Deno.test("pages read together each get their own answer or error", async () => {
  const reader = createPageReader(config);
  const [first, deep, shell, last] = await Promise.allSettled(
    ["<p>One.", "<div>".repeat(21), "<title>App</title><script></script>", "<div>".repeat(20) + "Two."]
      .map((html) => reader.read(page(html))),
  ).then((results) => results.map((result) => result.status === "fulfilled" ? result.value : result.reason));
  await reader.close();
  assert.deepEqual([first.text, deep.code, shell.code, last.text], ["One.", "too_large", "bad_reply", "Two."]);
  assert.ok(shell instanceof PageError);
  assert.equal(shell.preview?.title, "App");
});

Deno.test("a page past the time limit is given up, and the next gets a new worker", async () => {
  const limits = { timeLimitMs: 1 };
  const reader = createPageReader(config, limits);
  await assert.rejects(reader.read(page("<p>Slow.".repeat(50_000))), { code: "timed_out" });
  limits.timeLimitMs = 60_000;
  assert.equal((await reader.read(page("<p>Next."))).text, "Next.");
  await reader.close();
});

Deno.test("a program that never closes its reader still ends", async () => {
  const module = (path: string) => JSON.stringify(import.meta.resolve(`../../../${path}`));
  const script = `import { createPageReader } from ${module("loaders/web/page_reader.ts")};
    const reader = createPageReader({ limits: { nesting_depth: 20 } }, { idleMs: 600_000 });
    for (const html of ["One.", "Two."]) console.log((await reader.read({ url: new URL("https://a.example"), html })).text);`;
  const { stdout, code } = await new Deno.Command(Deno.execPath(), {
    args: ["eval", script],
    cwd: new URL("../../../", import.meta.url),
    signal: AbortSignal.timeout(60_000),
  }).output();
  assert.deepEqual([new TextDecoder().decode(stdout), code], ["One.\nTwo.\n", 0]);
});
