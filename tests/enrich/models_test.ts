import assert from "node:assert/strict";
import { z } from "zod";
import { type Provider, PROVIDERS } from "../../model/config/language_models.ts";
import { homeInsights } from "../../pocket/enrich/insights.ts";
import { run as runChore } from "../../pocket/enrich/home/chore.ts";
import { askModel, testModel } from "../../pocket/enrich/models.ts";
import { finishJobs } from "../../pocket/jobs/finish.ts";
import { editItem } from "../../pocket/organise/edit.ts";
import { createTag } from "../../pocket/organise/tags.ts";
import { getItem } from "../../store/items.ts";
import { countJobs } from "../../store/jobs.ts";
import { testPocket } from "../support/pocket.ts";
import { serve } from "../support/server.ts";
import { clock, PYTHON, save, suggested, tagged } from "./pockets.ts";

const KEY = "sk-not-a-real-key";
const LONG = { ...PYTHON, text: `${PYTHON.text} Nothing else happened on that long afternoon.` };
const WRITTEN = "Generators yield values lazily. Django streams with them.";
const QUESTION = { instructions: "Judge.", material: "text", answer: z.object({ yes: z.boolean() }) };

const REPLIES: Record<string, (text: string) => unknown> = {
  "/api/chat": (content) => ({ message: { content } }),
  "/chat/completions": (content) => ({ choices: [{ message: { content } }] }),
  "/v1/messages": (text) => ({ content: [{ type: "thinking", thinking: "{" }, { type: "text", text }] }),
  "/v1beta/models/small:generateContent": (text) => ({
    candidates: [{ content: { parts: [{ text: "{", thought: true }, { text }] } }],
  }),
};

/** A pocket whose `feature` asks a stand-in for `provider`, which says whatever `answer` returns. */
async function withModel(provider: Provider, feature: string, answer: (body: string) => string | Response) {
  const server = serve(async (request, { pathname }) => {
    const said = answer(await request.text());
    return said instanceof Response ? said : Response.json(REPLIES[pathname](said));
  });
  const time = clock();
  const pocket = await testPocket({
    language_models: { [feature]: { provider, model: "small" } },
    [provider]: { base_url: server.url, ...provider !== "ollama" && { api_key: KEY } },
  }, { now: time.now });
  return {
    pocket,
    time,
    requests: server.requests,
    async [Symbol.asyncDispose]() {
      await pocket[Symbol.asyncDispose]();
      await server[Symbol.asyncDispose]();
    },
  };
}

for (const provider of PROVIDERS) {
  Deno.test(`${provider} writes a summary, and gets its key and the schema where it expects them`, async () => {
    let sent = "";
    await using model = await withModel(provider, "summaries", (body) => {
      sent = body;
      return JSON.stringify({ summary: WRITTEN });
    });
    assert.equal((await save(model.pocket, LONG)).summary, WRITTEN);
    assert.equal(model.requests.length, 1);
    const [{ headers }] = model.requests;
    const body = JSON.parse(sent);
    const [key, schema] = {
      ollama: [KEY, body.format],
      openai: [headers.get("authorization")?.replace("Bearer ", ""), body.response_format?.json_schema.schema],
      anthropic: [headers.get("x-api-key"), body.output_config?.format.schema],
      gemini: [headers.get("x-goog-api-key"), body.generationConfig?.responseJsonSchema],
    }[provider];
    assert.equal(key, KEY);
    assert.deepEqual(schema, {
      type: "object",
      properties: { summary: { type: "string" } },
      required: ["summary"],
      additionalProperties: false,
    });
  });
}

Deno.test("a key alone sends nothing anywhere", async () => {
  await using server = serve(() => new Response());
  await using pocket = await testPocket({ openai: { base_url: server.url, api_key: KEY } });
  await save(pocket, LONG);
  assert.equal(await askModel(pocket, "rules", QUESTION), null);
  assert.deepEqual([server.requests.length, countJobs(pocket).queued], [0, 0]);
});

Deno.test("a service that refuses schemas is asked plainly, and its fenced answer is read", async () => {
  await using model = await withModel(
    "openai",
    "rules",
    (body) =>
      body.includes("response_format")
        ? Response.json({ error: { message: "unknown field" } }, { status: 400 })
        : '<think>{maybe}</think>Sure!\n```json\n{"yes": true}\n```',
  );
  assert.deepEqual(await askModel(model.pocket, "rules", QUESTION), { yes: true });
});

Deno.test("the test button names the fault and never the key", async () => {
  let reply: string | Response = '{"word": "pocket"}';
  await using model = await withModel("gemini", "tags", () => typeof reply === "string" ? reply : reply.clone());
  const outcome = async (status: number, json: unknown) => {
    reply = Response.json(json, { status });
    const result = await testModel(model.pocket, { provider: "gemini", model: "small" });
    return result.ok ? "ok" : result.message.replace(/127[\d.:]+/, "HOST");
  };
  assert.equal((await testModel(model.pocket, { provider: "gemini", model: "small" })).ok, true);
  const badKey = { error: { details: [{ reason: "API_KEY_INVALID" }] } };
  assert.equal(await outcome(400, badKey), "HOST refused the key. Check gemini.api_key.");
  assert.equal(await outcome(400, { error: { message: `Bad ${KEY}` } }), "HOST refused the request (Bad …).");
  assert.match(await outcome(404, {}), /has no model "small"/);
  assert.match(await outcome(200, { promptFeedback: { blockReason: "SAFETY" } }), /^small gave no answer/);
});

Deno.test("a provider that is down is left to rest, and writes the summaries once it is back", async () => {
  let up = false;
  await using model = await withModel(
    "openai",
    "summaries",
    () => up ? JSON.stringify({ summary: WRITTEN }) : new Response(null, { status: 503 }),
  );
  const { pocket } = model;
  const items = [await save(pocket, LONG), await save(pocket, LONG), await save(pocket, LONG)];
  assert.equal(model.requests.length, 1);
  assert.deepEqual([items[0].state, items[0].error, items[0].tags], ["ready", null, ["python"]]);
  assert.match(items[0].summary!, /^A generator in Python/);
  editItem(pocket, items[2].id, { summary: "Mine." });
  up = true;
  model.time.pass(120_000);
  for (const { id } of items) await finishJobs(pocket, id);
  assert.deepEqual(items.map(({ id }) => getItem(pocket, id).summary), [WRITTEN, WRITTEN, "Mine."]);
});

Deno.test("nonsense is asked about three times and then shown as a failed job", async () => {
  await using model = await withModel("ollama", "summaries", () => '{"summary": 7}');
  const { id, summary } = await save(model.pocket, LONG);
  for (let round = 0; round < 4; round++) {
    model.time.pass(3_600_000);
    await finishJobs(model.pocket, id);
  }
  assert.deepEqual([model.requests.length, countJobs(model.pocket).failed], [3, 1]);
  assert.equal(getItem(model.pocket, id).summary, summary);
});

Deno.test("a model's tags take the person's spelling, and its junk is dropped", async () => {
  const confidences = { "Lazy Evaluations": 0.9, streaming: 0.5, "<b>x</b>": 1, screenshot: 1, "/": 1, rain: 0.1 };
  const tags = Object.entries(confidences).map(([name, confidence]) => ({ name, confidence }));
  await using model = await withModel("anthropic", "tags", () => JSON.stringify({ tags }));
  createTag(model.pocket, { name: "cs/lazy-evaluation" });
  const item = await save(model.pocket, PYTHON);
  assert.deepEqual([item.tags, suggested(model.pocket, item.id)], [["cs/lazy-evaluation", "python"], ["streaming"]]);
});

Deno.test("gaps are asked for once a week", async () => {
  await using model = await withModel("ollama", "gaps", () => '{"missing": ["Swarm control"]}');
  for (let saved = 0; saved < 5; saved++) tagged(model.pocket, ["bees"], { title: `Hive ${saved}` });
  await runChore(model.pocket);
  await runChore(model.pocket);
  assert.deepEqual(homeInsights(model.pocket).gaps, [{ tag: "bees", missing: ["Swarm control"] }]);
  assert.equal(model.requests.length, 1);
  model.time.pass(8 * 86_400_000);
  await runChore(model.pocket);
  assert.equal(model.requests.length, 2);
});
