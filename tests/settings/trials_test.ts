import assert from "node:assert/strict";
import { tryService } from "../../pocket/settings/trials.ts";
import { testPocket } from "../support/pocket.ts";
import { serve } from "../support/server.ts";

const REPLIES = {
  "/v2/team/credit-usage": { success: true, data: { remainingCredits: 5 } },
  "/rate_limit": { resources: {} },
  "/models": { data: [] },
  "/v1/models": { data: [] },
  "/v1beta/models": { models: [] },
  "/v1/images:annotate": { responses: [{}] },
  "/audio/transcriptions": { text: "" },
  "/chat/completions": { choices: [{ message: { content: '{"word": "pocket"}' } }] },
};

async function tried(group, config, options = {}) {
  await using pocket = await testPocket(config, options);
  return await tryService(pocket, group, pocket.config);
}

Deno.test("each service with a key is really asked, and a wrong key is reported without being quoted", async () => {
  await using service = serve(({ headers }, { pathname }) =>
    [...headers.values()].some((value) => value.endsWith("right"))
      ? Response.json(REPLIES[pathname])
      : Response.json({ error: { message: "Bad key mistyped" } }, { status: 401 })
  );
  for (const group of ["firecrawl", "github", "openai", "anthropic", "gemini", "google_vision", "transcription"]) {
    const withKey = async (key) =>
      (await tried(group, { [group]: { base_url: service.url, [group === "github" ? "token" : "api_key"]: key } }))[0];
    assert.equal((await withKey("right")).fault, null, group);
    const { fault } = await withKey("mistyped");
    assert.match(fault, /key/, group);
    assert.doesNotMatch(fault, /mistyped/);
  }
});

Deno.test("a model that a feature uses is asked a question", async () => {
  await using service = serve((_, { pathname }) => Response.json(REPLIES[pathname]));
  const choice = { provider: "openai", model: "small" };
  const config = { openai: { base_url: service.url }, language_models: { tags: choice, gaps: choice } };
  assert.deepEqual(await tried("language_models", config), [{ subject: "small (openai)", fault: null }]);
  assert.deepEqual(service.requests.map(({ url }) => url.pathname), ["/chat/completions"]);
});

Deno.test("Ollama's test names a model that it lacks, and those that it has", async () => {
  await using service = serve(() => Response.json({ models: [{ name: "qwen2.5vl:latest" }] }));
  assert.deepEqual(await tried("ollama", { ollama: { base_url: service.url, recs_model: "gemma3" } }), [
    { subject: "Ollama", fault: null },
    { subject: "qwen2.5vl", fault: null },
    {
      subject: "gemma3",
      fault: 'Ollama has no model "gemma3". Get it with `ollama pull gemma3`. It has qwen2.5vl:latest.',
    },
  ]);
});

Deno.test("an address that answers with a web page does not pass", async () => {
  await using service = serve(() => new Response("<html>Welcome"));
  const config = { openai: { base_url: service.url }, anilist: { base_url: service.url } };
  for (const group of ["openai", "anilist"]) assert.match((await tried(group, config))[0].fault, /sent no data/);
});

Deno.test("offline, or with nothing filled in, no service is asked", async () => {
  await using service = serve(() => Response.json({}));
  const config = { github: { base_url: service.url }, gemini: { base_url: service.url } };
  assert.match((await tried("github", config, { offline: true }))[0].fault, /Tasca is offline/);
  assert.deepEqual(await tried("gemini", config), []);
  assert.equal(service.requests.length, 0);
});

Deno.test("a place for backups is listed, and nothing is written to it", async () => {
  await using service = serve((_, { pathname }) =>
    pathname.includes("absent") ? new Response(null, { status: 404 }) : new Response("<ListBucketResult/>")
  );
  const backup = {
    s3: { endpoint: service.url, bucket: "pocket", access_key_id: "id", secret_access_key: "key" },
    webdav: { url: `${service.url}/absent` },
  };
  assert.deepEqual(await tried("s3", { backup }), [{ subject: "S3", fault: null }]);
  assert.match((await tried("webdav", { backup }))[0].fault, /the first backup makes it/);
  assert.deepEqual(service.requests.map(({ method }) => method), ["GET", "PROPFIND"]);
});
