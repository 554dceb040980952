import assert from "node:assert/strict";
import { createHttp } from "../../clients/http/client.ts";
import { runChain } from "../../loaders/chain.ts";
import { contextFor } from "../../loaders/context.ts";
import { type Loaded, type Loader, LoadFailure } from "../../loaders/loader.ts";
import { LoaderError } from "../../loaders/loader_error.ts";
import { availableLoaders, explainPlan, loaderNamed } from "../../loaders/plan.ts";
import { createToolkit } from "../../loaders/toolkit.ts";
import { ConfigSchema } from "../../model/config/schema.ts";
import { TascaError } from "../../model/errors.ts";

const ARTICLE = "A long paragraph about the tides of the estuary. ".repeat(5).trim();
const post = (markdown: string, more = {}): Loaded => ({ title: "Post", markdown, platform: "test", ...more });

function source(name: string, result: Loaded | Error): Loader {
  const load = () => result instanceof Error ? Promise.reject(result) : Promise.resolve(result);
  return { name, description: name, matches: () => true, module: () => Promise.resolve({ load }) };
}

/** Runs the loaders and then the real `http`, to which the site answers with `page`. */
async function run(loaders: Loader[], page: string | number = ARTICLE) {
  const config = ConfigSchema.parse({});
  const fetch = () =>
    Promise.resolve(typeof page === "number" ? new Response("", { status: page }) : new Response(page));
  await using toolkit = createToolkit(config);
  const context = contextFor(toolkit, createHttp(config, { fetch }));
  return await runChain(new URL("https://site.test/post"), [...loaders, loaderNamed("http")], context);
}

const failureOf = (loading: Promise<unknown>) =>
  loading.then(() => assert.fail("it loaded"), (error: LoaderError) => error);

Deno.test("a plan has the source's loaders and then the general ones", () => {
  assert.deepEqual(explainPlan("youtu.be/dQw4w9WgXcQ"), {
    url: "https://youtu.be/dQw4w9WgXcQ",
    source: "youtube",
    loaders: ["youtube", "youtube-ytdlp", "http", "browser", "firecrawl"],
  });
  assert.deepEqual(explainPlan("https://site.test/a.PDF").loaders, ["pdf", "http", "browser", "firecrawl"]);
  assert.equal(explainPlan("https://site.test/wiki/File:Song.ogg").source, null);
  assert.equal(new Set(availableLoaders()).size, availableLoaders().length);
});

Deno.test("chosen loaders replace the plan, by kabigon's names too, and none comes twice", () => {
  const plan = (...loaders: string[]) => explainPlan("https://site.test", { loaders }).loaders;
  assert.deepEqual(plan("playwright", "httpx", "http"), ["browser", "http"]);
  assert.throws(() => plan("curl"), { code: "invalid_input", message: /No loader is called "curl"/ });
  for (const address of ["javascript:alert(1)", "file:///notes", "words", ""]) {
    assert.throws(() => explainPlan(address), { code: "invalid_input" });
  }
});

Deno.test("the first real content wins, and later loaders are not even imported", async () => {
  const never = { ...source("never", post("")), module: () => assert.fail("imported") };
  const document = await run([source("broken", new TypeError("odd shape")), source("good", post("**Hi**")), never]);
  assert.deepEqual([document.loader, document.text], ["good", "Hi"]);
  assert.deepEqual(document.attempts.map(({ outcome }) => outcome), ["failed", "loaded"]);
});

Deno.test("an API's error message is not taken for the page after a source has failed", async () => {
  const json = JSON.stringify({ error: ARTICLE });
  const { attempts } = await failureOf(run([source("api", new TascaError("bad_reply", "Odd."))], json));
  assert.match(attempts.at(-1)!.reason!, /sent data where its page was due/);
  assert.equal((await run([], json)).text, json);
});

Deno.test("a failure lists each attempt, keeps what was learnt and passes on a wait", async () => {
  const error = await failureOf(run([
    source("tool", new TascaError("missing_tool", "No tool.")),
    source("slow", new LoadFailure("timed_out", "Too slow.", { known: { title: "Known" } })),
    source("busy", new TascaError("rate_limited", "Later.", { retryAfterMs: 9000 })),
  ], 404));
  assert.ok(error instanceof LoaderError);
  assert.deepEqual(error.attempts.map(({ outcome }) => outcome), ["missing_tool", "timed_out", "blocked", "not_found"]);
  assert.deepEqual([error.code, error.retryAfterMs, error.known.title], ["rate_limited", 9000, "Known"]);
  assert.match(error.message, /slow: timed out\. Too slow\./);
});

Deno.test("a source's definite answer is not papered over by a general loader", async () => {
  const answers = [
    new LoadFailure("not_found", "Deleted.", { definite: true }),
    new TascaError("unauthorized", "Sign in."),
  ];
  for (const answer of answers) {
    const error = await failureOf(run([source("api", answer)]));
    assert.deepEqual([error.code, error.attempts[1].outcome], [answer.code, "not_applicable"]);
  }
});

Deno.test("after a closed route the page is taken, unless it is only the site's shell", async () => {
  const closed = source("api", new TascaError("not_found", "HTTP 404."));
  assert.equal((await run([closed])).text, ARTICLE);
  assert.match((await failureOf(run([closed], "Home\nExplore\nAbout"))).message, /only the site's shell/);
});

Deno.test("metadata alone is kept only if no later loader does better", async () => {
  const bare = source("bare", post("Description", { author: "Ada", metadataOnly: "No transcript." }));
  const kept = await run([bare, source("tool", new TascaError("missing_tool", "No tool."))]);
  assert.deepEqual([kept.text, kept.metadata.partial], ["Description", "No transcript."]);
  const better = await run([bare, source("tool", post("Transcript"))]);
  assert.deepEqual([better.text, better.author, better.metadata.partial], ["Transcript", "Ada", undefined]);
});
