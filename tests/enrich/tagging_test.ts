import assert from "node:assert/strict";
import { layoutOfText } from "../../extractors/text_layout.ts";
import { enrichItem } from "../../pocket/enrich/enrich.ts";
import { acceptSuggestedTag, dismissSuggestedTag } from "../../pocket/enrich/suggested_tags.ts";
import { createItem } from "../../pocket/items/create.ts";
import { finishJobs } from "../../pocket/jobs/finish.ts";
import { editItem } from "../../pocket/organise/edit.ts";
import { tagItem, untagItem } from "../../pocket/organise/tagging.ts";
import { changeTag, createTag, deleteTag, mergeTags } from "../../pocket/organise/tags.ts";
import { changePreferences } from "../../pocket/preferences.ts";
import { getItem } from "../../store/items.ts";
import { countJobs } from "../../store/jobs.ts";
import { findTagByName, tagNames } from "../../store/organise/tags.ts";
import { saveReading } from "../../store/readings.ts";
import { testPocket } from "../support/pocket.ts";
import { PYTHON, save, suggested, tagged } from "./pockets.ts";

const CALCIO = "Il portiere ha parato un rigore e l'attaccante ha segnato due gol. L'allenatore pensa al campionato.";
const LOVELACE = {
  title: "Letters of Ada Lovelace",
  text: "In 1843 Ada Lovelace wrote to her mother. Few knew that Ada Lovelace kept copies. ",
};

Deno.test("a saved note gets its language, a summary and its topic", async () => {
  await using pocket = await testPocket();
  const { tags, language, summary } = await save(pocket, PYTHON);
  assert.deepEqual({ tags, language }, { tags: ["python"], language: "en" });
  assert.match(summary!, /^A generator in Python yields.*large responses\.$/);
});

Deno.test("an Italian pocket gets Italian tags, which English items then reuse", async () => {
  await using pocket = await testPocket();
  for (const title of ["Uno", "Due", "Tre", "Quattro"]) createItem(pocket, { kind: "note", title, language: "it" });
  assert.deepEqual((await save(pocket, { text: CALCIO })).tags, ["calcio"]);
  const english = "The striker beat the goalkeeper twice in the Premier League on the last day.";
  assert.deepEqual((await save(pocket, { text: english })).tags, ["calcio"]);
});

Deno.test(
  "a first item in Italian does not make a pocket Italian",
  { ignore: navigator.language.startsWith("it") },
  async () => {
    await using pocket = await testPocket();
    assert.deepEqual((await save(pocket, { text: CALCIO })).tags, ["football"]);
  },
);

Deno.test("the person's own spelling, abbreviation or branch is used in place of a new tag", async () => {
  await using pocket = await testPocket();
  for (const name of ["code/Python", "ML", "Bonsai-Trees", "東京"]) createTag(pocket, { name });
  const tagsOf = async (title: string, text: string) => (await save(pocket, { title, text })).tags;
  assert.deepEqual((await save(pocket, PYTHON)).tags, ["code/Python"]);
  assert.deepEqual(await tagsOf("Machine learning", "Train the neural network on a small dataset."), ["ML"]);
  assert.deepEqual(await tagsOf("Repotting a bonsai tree", "Do it in spring."), ["Bonsai-Trees"]);
  assert.deepEqual(await tagsOf("東京の朝", "今日は東京を歩きました。"), ["東京"]);
  assert.equal(tagNames(pocket).length, 5);
});

Deno.test("a tag that is an everyday word is not applied for being mentioned", async () => {
  await using pocket = await testPocket();
  for (const name of ["later", "work", "go"]) createTag(pocket, { name });
  const { id, tags } = await save(pocket, { title: "Go to work later", text: "I will go to work later, much later." });
  assert.deepEqual([tags, suggested(pocket, id)], [[], []]);
});

Deno.test("a name is suggested the first time and applied the second", async () => {
  await using pocket = await testPocket();
  const first = await save(pocket, LOVELACE);
  assert.deepEqual([first.tags, suggested(pocket, first.id)], [[], ["ada lovelace"]]);
  assert.deepEqual((await save(pocket, { ...LOVELACE, title: "Ada Lovelace at home" })).tags, ["ada lovelace"]);
});

Deno.test("the unmistakable subject of an item with no other tag is applied at once", async () => {
  await using pocket = await testPocket();
  const text = "Photosynthesis turns light into sugar. Oxygen comes from photosynthesis. We depend on photosynthesis.";
  assert.deepEqual((await save(pocket, { title: "Photosynthesis", text })).tags, ["photosynthesis"]);
});

Deno.test("metadata that cannot name a tag is passed over", async () => {
  await using pocket = await testPocket();
  const { tags } = await save(pocket, {
    ...PYTHON,
    metadata: { hashtags: ["/", "", 7, null], programming_language: "//" },
  });
  assert.deepEqual(tags, ["python"]);
});

Deno.test("a suggestion can be accepted, or dismissed for good", async () => {
  await using pocket = await testPocket();
  const { id } = await save(pocket, LOVELACE);
  dismissSuggestedTag(pocket, id, "Ada-Lovelace");
  enrichItem(pocket, id);
  assert.deepEqual(suggested(pocket, id), []);
  const other = await save(pocket, LOVELACE);
  acceptSuggestedTag(pocket, other.id, "ada lovelace");
  assert.deepEqual([getItem(pocket, other.id).tags, suggested(pocket, other.id)], [["ada lovelace"], []]);
});

Deno.test("what the person put on similar items is suggested", async () => {
  await using pocket = await testPocket();
  const text = "quince marmalade needs pectin, muslin and patience";
  for (const title of ["one", "two"]) tagged(pocket, ["for grandma"], { title, text });
  tagged(pocket, ["bike"], { text: "derailleur cables stretch" });
  assert.deepEqual(suggested(pocket, (await save(pocket, { text })).id), ["for grandma"]);
});

Deno.test("a removed tag stays off, even after the tag is renamed", async () => {
  await using pocket = await testPocket();
  const { id } = await save(pocket, PYTHON);
  untagItem(pocket, id, ["python"]);
  changeTag(pocket, findTagByName(pocket, "python")!.id, { name: "snake code" });
  enrichItem(pocket, id);
  assert.deepEqual(getItem(pocket, id).tags, []);
  assert.deepEqual((await save(pocket, PYTHON)).tags, ["snake code"]);
});

Deno.test("a deleted tag is suggested but not made again", async () => {
  await using pocket = await testPocket();
  await save(pocket, PYTHON);
  deleteTag(pocket, findTagByName(pocket, "python")!.id);
  const { id, tags } = await save(pocket, PYTHON);
  assert.deepEqual([tags, suggested(pocket, id)[0]], [[], "python"]);
});

Deno.test("a tag that was merged away leads to the one that took it in", async () => {
  await using pocket = await testPocket();
  await save(pocket, PYTHON);
  mergeTags(pocket, findTagByName(pocket, "python")!.id, createTag(pocket, { name: "snakes" }).id);
  assert.deepEqual((await save(pocket, PYTHON)).tags, ["snakes"]);
});

Deno.test("the blocklist covers other spellings and the tags below", async () => {
  await using pocket = await testPocket();
  createTag(pocket, { name: "code/python" });
  for (const blocked of ["PY", "Code"]) {
    changePreferences(pocket, { tag_blocklist: [blocked] });
    const { id, tags } = await save(pocket, PYTHON);
    assert.deepEqual([...tags, ...suggested(pocket, id)].filter((name) => name.includes("python")), []);
  }
});

Deno.test("the thresholds and switches decide what is applied", async () => {
  await using pocket = await testPocket();
  changePreferences(pocket, { tag_apply_threshold: 1 });
  const cautious = await save(pocket, PYTHON);
  assert.deepEqual([cautious.tags, suggested(pocket, cautious.id)[0]], [[], "python"]);
  changePreferences(pocket, { tag_apply_threshold: 0.5, new_tags: false });
  assert.deepEqual((await save(pocket, PYTHON)).tags, []);
  changePreferences(pocket, { new_tags: true });
  assert.deepEqual((await save(pocket, LOVELACE)).tags, ["ada lovelace"]);
  changePreferences(pocket, { auto_tags: false, auto_summaries: false });
  const { id, tags, summary } = await save(pocket, PYTHON);
  assert.deepEqual([tags, suggested(pocket, id), summary], [[], [], null]);
});

Deno.test("rewriting a note takes back automatic tags, and leaves the person's", async () => {
  await using pocket = await testPocket();
  const [dropped, adopted] = [await save(pocket, PYTHON), await save(pocket, PYTHON)];
  tagItem(pocket, adopted.id, ["python"]);
  for (const { id } of [dropped, adopted]) {
    editItem(pocket, id, { title: "Errands", content: "Post the parcel." });
    await finishJobs(pocket, id);
  }
  assert.deepEqual([dropped, adopted].map(({ id }) => getItem(pocket, id).tags), [[], ["python"]]);
  assert.equal(getItem(pocket, dropped.id).summary, null);
});

Deno.test("an edited, cleared or imported summary and a known language are left alone", async () => {
  await using pocket = await testPocket();
  const imported = await save(pocket, { ...PYTHON, summary: "From an import.", language: "it" });
  assert.deepEqual([imported.summary, imported.language], ["From an import.", "it"]);
  for (const summary of ["Mine.", null]) {
    const { id } = await save(pocket, PYTHON);
    editItem(pocket, id, { summary });
    enrichItem(pocket, id);
    assert.equal(getItem(pocket, id).summary, summary);
  }
});

Deno.test("a screenshot is tagged by its hashtags, never by the app around it", async () => {
  await using pocket = await testPocket();
  createTag(pocket, { name: "comments" });
  const lines = ["Instagram", "Liked by anna_b and 2,301 others", "Up the ridge at dawn #hiking #fyp #viral #reels"];
  const text = [...lines, "View all 48 comments", "View all 12 comments", "See translation", "Add a comment..."].join(
    "\n",
  );
  const { id } = createItem(pocket, { kind: "image", title: "IMG_0042.png", text });
  saveReading(pocket, id, { ...layoutOfText(text), engine: "local" }, null);
  await finishJobs(pocket, id);
  assert.deepEqual([getItem(pocket, id).tags, suggested(pocket, id)], [["outdoors"], []]);
});

Deno.test("a repository's topics, a snippet's language and a note's hashtags become tags", async () => {
  await using pocket = await testPocket();
  const metadata = { hashtags: ["cli", "hacktoberfest", "regex", "grep"], programming_language: "Rust" };
  const repository = await save(pocket, { kind: "link", source: "github", text: "Finds lines.", metadata });
  assert.deepEqual([repository.tags, suggested(pocket, repository.id)], [["cli", "regex", "rust"], ["grep"]]);
  const snippet = await save(pocket, { kind: "snippet", language: "python", text: "travel = hotel + flight + trip" });
  assert.deepEqual([snippet.tags, snippet.language], [["python"], "python"]);
  assert.deepEqual((await save(pocket, { text: "For #homeOffice: `#include` and #fff" })).tags, ["home office"]);
});

Deno.test("links with no text queue no work", async () => {
  await using pocket = await testPocket();
  createItem(pocket, { kind: "link", url: "https://example.com/a", title: "Python generators" }, "bulk");
  assert.equal(countJobs(pocket).queued, 0);
});

Deno.test("one person's tags are not offered to another", async () => {
  await using pocket = await testPocket();
  pocket.db.run("INSERT INTO users (id) VALUES ('guest')");
  createTag(pocket, { name: "private/python" });
  await save(pocket, LOVELACE);
  assert.deepEqual((await save(pocket.pocket("guest"), PYTHON)).tags, ["python"]);
  assert.deepEqual((await save(pocket.pocket("guest"), LOVELACE)).tags, []);
});
