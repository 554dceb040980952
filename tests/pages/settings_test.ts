import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { captureLink } from "../../pocket/capture/link.ts";
import { preferencesOf } from "../../pocket/preferences.ts";
import { getSummary } from "../../store/items.ts";
import { countJobs, insertJob } from "../../store/jobs.ts";
import { MULTI, person } from "../support/accounts.ts";
import { testApp } from "../support/app.ts";
import { serve } from "../support/server.ts";

const HTMX = { "hx-request": "true", "hx-request-type": "partial" };

Deno.test("preferences are saved as typed, and a switch that is not sent is off", async () => {
  await using site = await testApp();
  await site.post("/settings/preferences", {
    auto_tags: "on",
    tag_blocklist: " news \r\n\r\n<b>",
    stale_after_days: "9",
  });
  const { auto_tags, new_tags, tag_blocklist, stale_after_days } = preferencesOf(site.pocket);
  assert.deepEqual([auto_tags, new_tags, tag_blocklist, stale_after_days], [true, false, ["news", "<b>"], 9]);
  assert.match(await site.html("/settings"), />news\n&lt;b&gt;<\/textarea>/);
  assert.equal((await site.post("/settings/preferences", { tag_suggest_threshold: "0.9" })).status, 400);
  assert.equal(preferencesOf(site.pocket).auto_tags, true);
});

Deno.test("a key is never on a page, and is kept when its field is left empty", async () => {
  await using site = await testApp();
  const saved = await site.post("/settings/engines/anthropic", { "anthropic.api_key": "sk-hidden" }, HTMX);
  await site.post("/settings/engines/anthropic", { "anthropic.api_key": "" });
  for (const html of [await saved.text(), await site.html("/settings/engines")]) {
    assert.match(html, /Has a key/);
    assert.doesNotMatch(html, /sk-hidden/);
  }
  assert.equal(await Deno.readTextFile(site.pocket.configFile), "anthropic:\n  api_key: sk-hidden\n");
});

Deno.test("Test tries what is typed, saves nothing, and sends no stored key to a new address", async () => {
  await using service = serve(() => Response.json({ data: [] }));
  await using site = await testApp({ openai: { api_key: "sk-stored" } });
  const test = (key) =>
    site.post("/settings/engines/openai/test", { "openai.base_url": service.url, "openai.api_key": key });
  assert.equal((await test("")).status, 400);
  assert.match(await (await test("sk-typed")).text(), / works\./);
  assert.deepEqual(service.requests.map(({ headers }) => headers.get("authorization")), ["Bearer sk-typed"]);
  assert.deepEqual([site.pocket.config.openai.api_key, existsSync(site.pocket.configFile)], ["sk-stored", false]);
});

Deno.test("only an admin sees or changes the engines", async () => {
  await using site = await testApp(MULTI);
  person(site.pocket, "admin");
  const { cookie } = person(site.pocket, "bob");
  assert.equal((await site.app.request("/settings/engines", { headers: cookie })).status, 403);
  for (const path of ["ocr", "ocr/test", "embeddings/install"]) {
    assert.equal((await site.post(`/settings/engines/${path}`, {}, cookie)).status, 403);
  }
});

Deno.test("a guest chooses only the theme and the language", async () => {
  await using site = await testApp(MULTI);
  const { cookie } = person(site.pocket, "gia", "guest");
  const html = await site.html("/settings", cookie);
  assert.match(html, /name="language"/);
  assert.doesNotMatch(html, /auto_tags/);
  assert.equal((await site.post("/settings/preferences", {}, cookie)).status, 403);
});

Deno.test("installing the search model shows its progress, then its fault or its name", async () => {
  let content = "damaged";
  await using mirror = serve(() => new Response(content));
  const sum = createHash("sha256").update("whole").digest("hex");
  await using site = await testApp({
    embeddings: { download_url: mirror.url, model_sha256: sum, tokenizer_sha256: sum },
  });
  async function install() {
    let html = await (await site.post("/settings/engines/embeddings/install", {}, HTMX)).text();
    assert.match(html, /Downloading the model/);
    while (html.includes("Downloading the model")) {
      html = await sleep(10).then(() => site.html("/settings/search", HTMX));
    }
    return html;
  }
  assert.match(await install(), /checksum differs.*Install the model/s);
  content = "whole";
  assert.match(await install(), /With all-MiniLM-L6-v2/);
});

Deno.test("a failure shows its item and reason, and Retry makes the item pending again", async () => {
  await using site = await testApp();
  const { id } = captureLink(site.pocket, "https://example.org/a", {
    known: { title: "<i>Owls</i>", state: "failed" },
  });
  const [job] = site.pocket.db.column(
    "UPDATE jobs SET state = 'failed', error = 'It is <gone>.' WHERE kind = 'load' RETURNING id",
  );
  assert.match(await site.html("/settings/jobs"), /&lt;i&gt;Owls.*It is &lt;gone&gt;\..*Loading a page/);
  assert.equal((await site.post(`/settings/jobs/${job}/retry`)).status, 303);
  assert.deepEqual([countJobs(site.pocket).failed, getSummary(site.pocket, id).state], [0, "pending"]);
});

Deno.test("Retry all reaches every page of one's own failures, and nobody else's", async () => {
  await using site = await testApp(MULTI);
  const [ada, bob] = [person(site.pocket, "admin"), person(site.pocket, "bob")];
  insertJob(bob.pocket, { kind: "check_feed" });
  for (let key = 0; key < 31; key++) insertJob(ada.pocket, { kind: "check_feed", key: `${key}` });
  site.pocket.db.run("UPDATE jobs SET state = 'failed', error = 'No.'");
  const [, older] = (await site.html("/settings/jobs", ada.cookie)).match(/href="([^"]+)">Older failures/);
  assert.deepEqual((await site.html(older, ada.cookie)).match(/id="job-\d+"/g), ['id="job-2"']);
  assert.equal((await site.post("/settings/jobs/1/retry", {}, ada.cookie)).status, 404);
  assert.match(await (await site.post("/settings/jobs/retry", {}, { ...ada.cookie, ...HTMX })).text(), /31 jobs are/);
  assert.deepEqual([countJobs(ada.pocket).failed, countJobs(bob.pocket).failed], [0, 1]);
});

Deno.test("jobs that were put off say why, and Try now makes them due", async () => {
  await using site = await testApp();
  insertJob(site.pocket, { kind: "confirm", delayMs: 630_000 });
  site.pocket.db.run("UPDATE jobs SET error = 'AniList asks for fewer requests.'");
  assert.match(await site.html("/settings/jobs"), /Confirming a title.*fewer requests.*Next try: in 10 minutes/);
  await site.post("/settings/jobs/retry", { kind: "confirm" });
  assert.match(await site.html("/settings/jobs"), /Waiting for their turn\./);
});
