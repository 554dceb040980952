import assert from "node:assert/strict";
import { piecesOf } from "../../pocket/capture/text.ts";
import { looksLikeCode, readCode } from "../../pocket/notes/code.ts";
import { createNote } from "../../pocket/notes/create.ts";
import { applyBulk } from "../../pocket/organise/bulk.ts";
import {
  changeCollection,
  createCollection,
  deleteCollection,
  ensureCollection,
} from "../../pocket/organise/collections.ts";
import { addToCollection, reorderCollection } from "../../pocket/organise/membership.ts";
import { changeTag, deleteTag } from "../../pocket/organise/tags.ts";
import { restoreItem, trashItem } from "../../pocket/organise/trash.ts";
import { run as tidyTrash } from "../../pocket/organise/trash_chore.ts";
import { undo } from "../../pocket/organise/undo.ts";
import { findItem, getItem } from "../../store/items.ts";
import { listCollections, membersOf } from "../../store/organise/collections.ts";
import { findTagByName, listTags } from "../../store/organise/tags.ts";
import { testPocket } from "../support/pocket.ts";

const note = (pocket, title, tags = []) => createNote(pocket, { title, tags }).id;
const tagCounts = (pocket) => listTags(pocket).map(({ name, item_count }) => `${name} ${item_count}`);
const titlesIn = (pocket, id) => membersOf(pocket, id).map(({ item_id }) => getItem(pocket, item_id).title).join("");

Deno.test("tags form a tree, in the spelling first used, and do not count the trash", async () => {
  await using pocket = await testPocket();
  note(pocket, "a", ["Programming / Python", "programming-jobs"]);
  trashItem(pocket, note(pocket, "b", ["#programming/python", "PROGRAMMING/rust"]));
  assert.deepEqual(tagCounts(pocket), [
    "Programming 0",
    "Programming/Python 1",
    "Programming/rust 0",
    "programming-jobs 1",
  ]);
});

Deno.test("renaming a tag moves its children, and merges with any that are there", async () => {
  await using pocket = await testPocket();
  note(pocket, "a", ["coding/js", "coding/go"]);
  note(pocket, "b", ["dev/js", "coding/js"]);
  changeTag(pocket, findTagByName(pocket, "coding").id, { name: "dev" });
  assert.deepEqual(tagCounts(pocket), ["dev 0", "dev/go 1", "dev/js 2"]);
  assert.throws(() => changeTag(pocket, findTagByName(pocket, "dev").id, { name: "dev/inner" }), /inside itself/);
});

Deno.test("deleting a tag or a collection can be undone, once", async () => {
  await using pocket = await testPocket();
  const [a, b] = [note(pocket, "a", ["food/bread"]), note(pocket, "b")];
  const inner = ensureCollection(pocket, ["Trips", "Rome"]);
  addToCollection(pocket, inner, [b, a]);
  const tokens = [
    deleteTag(pocket, findTagByName(pocket, "food").id),
    deleteCollection(pocket, ensureCollection(pocket, ["Trips"])),
  ];
  assert.deepEqual([tagCounts(pocket), listCollections(pocket)], [[], []]);
  for (const token of tokens) await undo(pocket, token);
  assert.deepEqual([tagCounts(pocket), titlesIn(pocket, inner)], [["food 0", "food/bread 1"], "ba"]);
  await assert.rejects(undo(pocket, tokens[0]), /no longer be undone/);
});

Deno.test("reordering some items leaves the others in place, and collections cannot loop", async () => {
  await using pocket = await testPocket();
  const [a, b, c, d] = [..."abcd"].map((title) => note(pocket, title));
  const { id } = createCollection(pocket, { name: "List" });
  addToCollection(pocket, id, [a, b, c, d]);
  reorderCollection(pocket, id, [d, b]);
  assert.equal(titlesIn(pocket, id), "adcb");
  const child = createCollection(pocket, { name: "Child", parent_id: id });
  assert.throws(() => changeCollection(pocket, id, { parent_id: child.id }), /inside itself/);
});

Deno.test("a bulk action by filter reports failures, and its undo touches only what it changed", async () => {
  await using pocket = await testPocket();
  const [a, b, c] = [note(pocket, "a", ["old", "keep"]), note(pocket, "b", ["old"]), note(pocket, "c")];
  const tagged = await applyBulk(pocket, { action: "tag", query: "tag:old", tags: ["keep"] });
  assert.deepEqual([tagged.changed, getItem(pocket, b).tags, getItem(pocket, c).tags], [1, ["keep", "old"], []]);
  await undo(pocket, tagged.undo);
  assert.deepEqual([getItem(pocket, a).tags, getItem(pocket, b).tags], [["keep", "old"], ["old"]]);
  const archived = await applyBulk(pocket, { action: "archive", ids: ["nothing", c] });
  assert.deepEqual([archived.changed, archived.failed.map(({ id }) => id)], [1, ["nothing"]]);
  await assert.rejects(applyBulk(pocket, { action: "delete" }), /either ids or a query/);
});

Deno.test("the trash keeps an item and its notes for 30 days", async () => {
  let time = Date.parse("2030-01-01");
  await using pocket = await testPocket({}, { now: () => new Date(time) });
  const id = note(pocket, "parent");
  const attached = createNote(pocket, { content: "aside", parent_id: id }).id;
  trashItem(pocket, id);
  time += 29 * 86_400_000;
  await tidyTrash(pocket);
  restoreItem(pocket, id);
  assert.equal(getItem(pocket, attached).trashed_at, null);
  trashItem(pocket, id);
  time += 31 * 86_400_000;
  await tidyTrash(pocket);
  assert.deepEqual([findItem(pocket, id), findItem(pocket, attached)], [undefined, undefined]);
});

Deno.test("pasted code is told from prose, and its language is named", () => {
  const snippets = {
    python: "import os\n\ndef size(path):\n    return os.stat(path).st_size",
    javascript: "const twice = (n) => n * 2;\nconsole.log(twice(4));",
    typescript: "export function twice(n: number): number {\n  return n * 2;\n}",
    go: "package main\n\nfunc main() {\n\tn := 3\n\tfmt.Println(n)\n}",
    rust: 'fn main() {\n    let mut n = 1;\n    println!("{n}");\n}',
    sql: "SELECT name, count(*)\nFROM tags\nGROUP BY name;",
    bash: "git log --oneline | head -5",
    css: ".card {\n  padding: 4px;\n}",
    json: '{"name": "tasca", "stars": 3}',
    elixir: "```elixir\nIO.puts(1)\n```",
  };
  for (const [language, code] of Object.entries(snippets)) {
    assert.deepEqual([looksLikeCode(code), readCode(code).language], [true, language]);
  }
  for (
    const prose of [
      "Buy milk\nCall the dentist",
      "git is hard to learn for people who are new",
      "# Plan\nTry this:\n```sh\nls -la\n```",
    ]
  ) {
    assert.equal(looksLikeCode(prose), false, prose);
  }
});

Deno.test("text that holds only links is split, and any other text is kept whole", () => {
  assert.deepEqual(piecesOf(" https://a.example/1\r\nexample.com/2 "), ["https://a.example/1", "example.com/2"]);
  assert.deepEqual(piecesOf("see https://a.example/1"), ["see https://a.example/1"]);
  assert.deepEqual(piecesOf("  \n"), []);
});
