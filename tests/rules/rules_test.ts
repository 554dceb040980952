import assert from "node:assert/strict";
import { BLANK_RULE, RULE_TEMPLATES } from "../../model/rule.ts";
import { captureLink } from "../../pocket/capture/link.ts";
import { fillItem } from "../../pocket/items/create.ts";
import { createNote } from "../../pocket/notes/create.ts";
import { createCollection, deleteCollection } from "../../pocket/organise/collections.ts";
import { setFlag } from "../../pocket/organise/flags.ts";
import { tagItem, untagItem } from "../../pocket/organise/tagging.ts";
import { run as sweepAges } from "../../pocket/rules/age_chore.ts";
import { run as lookAtDue } from "../../pocket/rules/due_chore.ts";
import { previewRule } from "../../pocket/rules/preview.ts";
import { changeRule, createRule, deleteRule, getRule, queueSweep, restoreDeleted } from "../../pocket/rules/rules.ts";
import { matchingIds } from "../../pocket/search/matching.ts";
import { getItem } from "../../store/items.ts";
import { clock, runJobs } from "../feeds/site.ts";
import { testPocket } from "../support/pocket.ts";
import { serve } from "../support/server.ts";

const DAY = 24 * 60;
const rule = (pocket, fields) => createRule(pocket, { name: "Rule", ...fields });
const settle = (pocket) => runJobs(pocket, "apply_rules", "sweep_rule", "judge_rule");

Deno.test("a rule for new items sees the loaded text and type, and acts once", async () => {
  await using pocket = await testPocket();
  const older = createNote(pocket, { content: "oolong" }).id;
  const collection_id = createCollection(pocket, { name: "Tea" }).id;
  rule(pocket, { query: "oolong", tags: ["tea"], collection_id, favorite: true });
  rule(pocket, { query: "-type:pdf", archive: true });
  const { id } = captureLink(pocket, "https://a.example/1");
  await settle(pocket);
  fillItem(pocket, id, { kind: "pdf", text: "All about oolong" });
  fillItem(pocket, older, { text: "oolong, edited" });
  await settle(pocket);
  const { tags, favorite, archived } = getItem(pocket, id);
  assert.deepEqual([tags, favorite, archived, matchingIds(pocket, "in:Tea")], [["tea"], true, false, [id]]);
  untagItem(pocket, id, ["tea"]);
  fillItem(pocket, id, { text: "More about oolong" });
  await settle(pocket);
  assert.deepEqual(matchingIds(pocket, "tag:tea"), []);
});

Deno.test("a link that cannot load gets the rules that need no text, and the others once it loads", async () => {
  await using pocket = await testPocket({}, { offline: true });
  rule(pocket, { query: "site:a.example", tags: ["site"] });
  rule(pocket, { query: "oolong", tags: ["word"] });
  rule(pocket, { query: "-oolong", tags: ["wrong"] });
  const { id } = captureLink(pocket, "https://a.example/1");
  await runJobs(pocket, "load");
  await lookAtDue(pocket);
  assert.deepEqual(getItem(pocket, id).tags, ["site"]);
  fillItem(pocket, id, { text: "oolong" });
  await settle(pocket);
  assert.deepEqual(getItem(pocket, id).tags, ["site", "word"]);
});

Deno.test("rules that set each other off come to an end", async () => {
  await using pocket = await testPocket();
  rule(pocket, { event: "tagged", query: "tag:c", tags: ["a"], archive: true });
  rule(pocket, { event: "tagged", query: "tag:b", tags: ["c"] });
  rule(pocket, { event: "tagged", query: "tag:a", tags: ["b"] });
  const { id } = createNote(pocket, { content: "Round" });
  tagItem(pocket, id, ["a"]);
  await settle(pocket);
  assert.deepEqual([getItem(pocket, id).tags, getItem(pocket, id).archived], [["a", "b", "c"], true]);
});

Deno.test("an age rule acts when the age is reached, and not again after the person takes it back", async () => {
  const { now, pass } = clock();
  await using pocket = await testPocket({}, { now });
  const { id } = createNote(pocket, { content: "Old" });
  const made = rule(pocket, { event: "aged", age_days: 30, archive: true });
  async function archivedAfter(days) {
    pass(days * DAY);
    sweepAges(pocket);
    await settle(pocket);
    return getItem(pocket, id).archived;
  }
  assert.deepEqual([await archivedAfter(29), await archivedAfter(1)], [false, true]);
  setFlag(pocket, id, "archived", false);
  restoreDeleted(pocket, deleteRule(pocket, made.id));
  assert.equal(await archivedAfter(1), false);
});

Deno.test("a preview changes nothing, and applying does what it showed", async () => {
  await using pocket = await testPocket();
  const [{ id }] = ["oolong", "coffee"].map((content) => createNote(pocket, { content }));
  const draft = { ...BLANK_RULE, name: "Tea", query: "oolong", tags: ["tea"] };
  const { total, items } = await previewRule(pocket, draft);
  assert.deepEqual([total, items[0].id, matchingIds(pocket, "tag:tea")], [1, id, []]);
  queueSweep(pocket, rule(pocket, draft).id);
  await settle(pocket);
  assert.deepEqual(matchingIds(pocket, "tag:tea"), [id]);
});

Deno.test("a model judges a plain-language condition once for an item, and its failure loses nothing", async () => {
  let down = true;
  await using ollama = serve(async (request) => {
    const matches = (await request.json()).messages[1].content.includes("lentil");
    return down
      ? new Response("", { status: 503 })
      : Response.json({ message: { content: JSON.stringify({ matches }) } });
  });
  const { now, pass } = clock();
  const config = { ollama: { base_url: ollama.url }, language_models: { rules: { provider: "ollama", model: "m" } } };
  await using pocket = await testPocket(config, { now });
  const made = rule(pocket, { query: "soup", condition: "it has no meat", tags: ["veg"] });
  const [{ id }] = ["lentil soup", "beef soup", "lentil salad"].map((content) => createNote(pocket, { content }));
  await settle(pocket);
  assert.ok(getRule(pocket, made.id).error);
  down = false;
  pass(1);
  await settle(pocket);
  const asked = ollama.requests.length;
  queueSweep(pocket, made.id);
  await settle(pocket);
  assert.deepEqual([matchingIds(pocket, "tag:veg"), getRule(pocket, made.id).error], [[id], null]);
  assert.equal(ollama.requests.length, asked);
});

Deno.test("a rule whose collection is gone does the rest, says so, and can be switched off", async () => {
  await using pocket = await testPocket();
  const collection_id = createCollection(pocket, { name: "Gone" }).id;
  const made = rule(pocket, { collection_id, archive: true });
  deleteCollection(pocket, collection_id);
  const { id } = createNote(pocket, { content: "One" });
  await settle(pocket);
  assert.equal(getItem(pocket, id).archived, true);
  assert.match(getRule(pocket, made.id).error, /no collection/);
  changeRule(pocket, made.id, { enabled: false });
  const later = createNote(pocket, { content: "Two" });
  await settle(pocket);
  assert.equal(getItem(pocket, later.id).archived, false);
});

Deno.test("every template is a valid rule, and a rule that cannot work is refused with the reason", async () => {
  await using pocket = await testPocket();
  for (const template of Object.values(RULE_TEMPLATES)) assert.equal(rule(pocket, template).query, template.query);
  assert.throws(() => rule(pocket, {}), /at least one thing/);
  assert.throws(() => rule(pocket, { archive: true, event: "aged" }), /how many days/);
  assert.throws(() => rule(pocket, { archive: true, query: "type:vidoe" }), /type: takes one of/);
  assert.throws(() => rule(pocket, { archive: true, condition: "it is fun" }), /needs a model/);
});
