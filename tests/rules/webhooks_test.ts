import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { createNote } from "../../pocket/notes/create.ts";
import { setFlag } from "../../pocket/organise/flags.ts";
import { destroyItem, trashItem } from "../../pocket/organise/trash.ts";
import { createRule } from "../../pocket/rules/rules.ts";
import { testWebhook } from "../../pocket/rules/webhooks/call_job.ts";
import { createWebhook, retryWebhook } from "../../pocket/rules/webhooks/outgoing.ts";
import { getItem } from "../../store/items.ts";
import { listJobs } from "../../store/jobs.ts";
import { listWebhooks } from "../../store/rules/webhooks.ts";
import { clock, runJobs } from "../feeds/site.ts";
import { testApp } from "../support/app.ts";
import { testPocket } from "../support/pocket.ts";
import { serve } from "../support/server.ts";

function receiver(status = () => 200) {
  const calls = [];
  return Object.assign(
    serve(async (request) => {
      calls.push({ headers: Object.fromEntries(request.headers), body: await request.text() });
      return new Response("", { status: status(), headers: { location: "/elsewhere" } });
    }),
    { calls },
  );
}

async function isSigned(secret, { headers, body }) {
  const bytes = Buffer.from(secret.replace("whsec_", ""), "base64");
  const key = await crypto.subtle.importKey("raw", bytes, { name: "HMAC", hash: "SHA-256" }, false, ["verify"]);
  const signed = Buffer.from(`${headers["webhook-id"]}.${headers["webhook-timestamp"]}.${body}`);
  return crypto.subtle.verify(
    "HMAC",
    key,
    Buffer.from(headers["webhook-signature"].replace("v1,", ""), "base64"),
    signed,
  );
}

Deno.test("saving, tagging, archiving and deleting each make one signed call", async () => {
  await using site = receiver();
  await using pocket = await testPocket({}, { fetch: undefined });
  const { secret } = createWebhook(pocket, { url: site.url });
  const { id } = createNote(pocket, { content: "Tè", tags: ["tea"] });
  setFlag(pocket, id, "archived", true);
  await runJobs(pocket, "call_webhook");
  trashItem(pocket, id);
  destroyItem(pocket, id);
  await runJobs(pocket, "call_webhook");
  assert.deepEqual(
    site.calls.map(({ body }) => JSON.parse(body)).map(({ type, data }) => [type, data.item.title, data.tags]),
    [
      ["item.saved", "Tè", undefined],
      ["item.tagged", "Tè", ["tea"]],
      ["item.archived", "Tè", undefined],
      ["item.deleted", "Tè", undefined],
    ],
  );
  for (const call of site.calls) assert.ok(await isSigned(secret, call));
  assert.equal(await isSigned(secret, { ...site.calls[0], body: "{}" }), false);

  pocket.config.auth.mode = "multi";
  await assert.rejects(testWebhook(pocket, createWebhook(pocket, { url: site.url }).id), { code: "private_address" });
});

Deno.test("a rule's refused call is retried with the same id, shown when given up, and can be sent again", async () => {
  let status = 302;
  await using site = receiver(() => status);
  const { now, pass } = clock();
  await using pocket = await testPocket({}, { now });
  const { id } = createWebhook(pocket, { url: site.url, events: [] });
  createRule(pocket, { name: "Tell", query: "oolong", webhook_id: id });
  ["oolong", "coffee"].forEach((content) => createNote(pocket, { content }));
  for (let round = 0; round < 8; round++, pass(180)) await runJobs(pocket, "apply_rules", "call_webhook");
  const health = () => listWebhooks(pocket).map(({ error, failed, waiting }) => [error, failed, waiting])[0];
  assert.deepEqual([site.calls.length, ...health()], [6, `${site.host} answered HTTP 302.`, 1, 0]);
  status = 200;
  retryWebhook(pocket, id);
  await runJobs(pocket, "call_webhook");
  assert.deepEqual([site.calls.length, ...health()], [7, null, 0, 0]);
  assert.equal(new Set(site.calls.map(({ headers, body }) => headers["webhook-id"] + body)).size, 1);
  assert.equal(JSON.parse(site.calls[6].body).data.rule.name, "Tell");
});

Deno.test("an incoming webhook saves links, notes and files until it is revoked", async () => {
  await using site = await testApp();
  const { id, token } = (await site.api("POST /webhooks/incoming", { name: "Phone" })).body;
  const send = (body) => site.api(`POST /hooks/${token}`, body);
  const saved = ({ body }) => ["kind", "title", "tags"].map((field) => getItem(site.pocket, body.id)[field]);
  const link = await send({ url: "https://a.example/1", title: "One", tags: ["x"] });
  assert.deepEqual([link.status, ...saved(link)], [201, "link", "One", ["x"]]);
  assert.equal(listJobs(site.pocket, { state: "queued", kind: "load", limit: 1 })[0].payload.typed, false);
  assert.deepEqual(await send({ content: "https://a.example/1" }), {
    status: 200,
    body: { ...link.body, created: false },
  });
  assert.deepEqual(saved(await send({ content: "Buy tea", tags: "a, b" })), ["note", "Buy tea", ["a", "b"]]);
  const form = new FormData();
  form.set("file", new File(["Some words"], "words.txt"));
  assert.deepEqual(saved(await send(form)), ["note", "words.txt", []]);
  for (const body of ["url=https%3A%2F%2Fa.example%2F2", '{"url": "https://a.example/3"}']) {
    const headers = { "content-type": "application/x-www-form-urlencoded" };
    assert.equal(
      (await site.app.request(`/api/v1/hooks/${token}`, { method: "POST", headers, body })).status,
      201,
      body,
    );
  }
  assert.deepEqual([(await send({})).status, (await send({ url: "javascript:alert(1)" })).status], [400, 400]);
  assert.ok(!JSON.stringify((await site.api("GET /webhooks/incoming")).body).includes(token));
  await site.api(`DELETE /webhooks/incoming/${id}`);
  assert.equal((await send({ url: "https://a.example/4" })).status, 401);
});
