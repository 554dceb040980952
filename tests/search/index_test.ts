import assert from "node:assert/strict";
import type { AnimeMedia } from "../../model/anime.ts";
import { openContext } from "../../pocket/context.ts";
import { nearDuplicates, relatedItems } from "../../pocket/related/related.ts";
import { findItems, itemMatches, matchingIds } from "../../pocket/search/find.ts";
import { checkIndex, rebuildIndex } from "../../pocket/search/health.ts";
import { run as indexChore } from "../../pocket/search/index/chore.ts";
import { saveAnimeMedia } from "../../store/anime.ts";
import { deleteItem, insertItem, updateItem } from "../../store/items.ts";
import { indexPart } from "../../store/search/entries.ts";
import { countWith } from "../../store/search/postings.ts";
import { testPocket } from "../support/pocket.ts";
import { anotherOwner, bracketed, collection, found, highlight, save, tag } from "./support.ts";

const HEALTHY = { problems: [], waiting: 0 };

Deno.test("an item is found by everything that hangs on it", async () => {
  await using pocket = await testPocket();
  const id = save(pocket, "item", "body", {
    url: "https://example.com/caf%C3%A9-guide",
    author: "Murakami",
    metadata: {
      file_name: "IMG_0042.png",
      transcript: [{ seconds: 1, text: "spoken" }, { seconds: 2, text: "aloud" }],
    },
  });
  assert.deepEqual(await found(pocket, "body"), ["item"]);
  saveAnimeMedia(pocket, id, { romaji: "Shingeki no Kyojin", native: "進撃の巨人", synonyms: ["AoT"] } as AnimeMedia);
  tag(pocket, id, "garden/roses");
  highlight(pocket, id, "underlined", "margin");
  const queries = [
    "cafe-guide",
    "murakami",
    "IMG_0042",
    '"spoken aloud"',
    "kyojin",
    "巨人",
    "aot",
    "roses",
    "underlined",
    "margin",
  ];
  for (const query of queries) assert.deepEqual(matchingIds(pocket, query), [id], query);
  assert.equal(bracketed((await findItems(pocket, { query: "aloud" })).items[0].snippet), "spoken [aloud]");
});

Deno.test("the index follows edits, renames and deletions", async () => {
  await using pocket = await testPocket();
  const id = save(pocket, "page", "walrus");
  const note = save(pocket, "aside", "penguin", { parent_id: id });
  tag(pocket, id, "arctic");
  assert.deepEqual(await found(pocket, "penguin"), ["aside", "page"]);
  const steps: [() => unknown, string, string[]][] = [
    [() => updateItem(pocket, id, { text: "seal pup" }), "walrus", []],
    [() => updateItem(pocket, note, { text: "puffin" }), "puffin", ["aside", "page"]],
    [() => updateItem(pocket, note, { trashed_at: "2025-01-01T00:00:00.000Z" }), "puffin", []],
    [() => updateItem(pocket, note, { trashed_at: null }), "puffin has:note", ["page"]],
    [() => deleteItem(pocket, note), "puffin", []],
    [() => pocket.db.run("UPDATE OR ABORT tags SET name = 'polar'"), "polar -arctic", ["page"]],
    [() => pocket.db.run("DELETE FROM tags"), "polar", []],
    [() => (tag(pocket, id, "last"), highlight(pocket, id, "x"), deleteItem(pocket, id)), "seal", []],
  ];
  for (const [change, query, titles] of steps) {
    change();
    assert.deepEqual(await found(pocket, query), titles, String(change));
  }
  assert.deepEqual(checkIndex(pocket), HEALTHY);
});

Deno.test("a search sees what another connection has just saved, and is not stopped by its lock", async () => {
  await using pocket = await testPocket();
  const other = await openContext({ data: pocket.dataDir, config: {} });
  save(other.pocket(), "first", "otter");
  assert.deepEqual(await found(pocket, "otter"), ["first"]);
  save(other.pocket(), "second", "otter");
  other.db.exec("BEGIN IMMEDIATE");
  const { total, notices } = await findItems(pocket, { query: "otter" });
  await other.close();
  assert.deepEqual([total, notices], [1, ["Still indexing: 1 to go, so some results may be missing."]]);
  assert.deepEqual(await found(pocket, "otter"), ["first", "second"]);
});

Deno.test("a run of saves indexes as it goes", async () => {
  await using pocket = await testPocket();
  pocket.db.transaction(() => Array.from({ length: 450 }, (_, n) => save(pocket, `link ${n}`)));
  assert.ok(checkIndex(pocket).waiting <= 100);
});

Deno.test("behind a long backlog the latest save is found, and the background does the rest", async () => {
  await using pocket = await testPocket();
  pocket.db.transaction(() => Array.from({ length: 2300 }, () => insertItem(pocket, { kind: "link", title: "old" })));
  insertItem(pocket, { kind: "note", title: "fresh" });
  const { total, notices } = await findItems(pocket, { query: "fresh" });
  assert.equal(total, 1);
  assert.match(notices[0], /^Still indexing: 2,\d{3} to go/);
  await indexChore(pocket);
  assert.deepEqual(checkIndex(pocket), HEALTHY);
});

Deno.test("nothing of one owner shows for another", async () => {
  await using pocket = await testPocket();
  const other = anotherOwner(pocket);
  const text = "the same long report about the quarterly budget of the zoo";
  const shared = { url: "https://zoo.example/", author: "Keeper", source: "web" };
  const secret = save(other, "confidential merger", text, { ...shared, kind: "pdf" });
  const own = save(pocket, "mine", text, shared);
  tag(other, secret, "private");
  const folder = collection(other, "Hidden", { items: [secret] });
  assert.deepEqual(await found(other, "budget"), ["confidential merger"]);
  for (const query of ["merger", "confid", "confidentail", "conf*", "tag:private", `in:${folder}`, "in:Hidden"]) {
    const { total, did_you_mean } = await findItems(pocket, { query });
    assert.deepEqual([total, did_you_mean, matchingIds(pocket, query)], [0, null, []], query);
  }
  const { facets } = await findItems(pocket, { query: "budget", facets: true });
  assert.deepEqual([facets!.type, facets!.tag], [[{ value: "note", count: 1 }], []]);
  assert.deepEqual([relatedItems(pocket, own), nearDuplicates(pocket, own)], [[], []]);
  assert.deepEqual([itemMatches(pocket, secret, ""), countWith(indexPart(pocket), { stems: ["budget"] })], [false, 1]);
  assert.throws(() => relatedItems(pocket, secret), { code: "not_found" });

  pocket.db.run("DELETE FROM users WHERE id = 'other'");
  assert.deepEqual(pocket.db.column("SELECT term FROM search_tokens WHERE term LIKE '%merger%'"), []);
  assert.deepEqual(pocket.db.column("SELECT word FROM search_words WHERE word = 'merger'"), []);
  assert.deepEqual(checkIndex(pocket), HEALTHY);
});

Deno.test("a damaged index is reported and rebuilt", async () => {
  await using pocket = await testPocket();
  save(pocket, "a", "heron");
  assert.deepEqual(await found(pocket, "heron"), ["a"]);
  pocket.db.run("DELETE FROM search_index WHERE rowid IN (SELECT row FROM search_entries)");
  pocket.db.run("INSERT INTO search_index (rowid, tokens) VALUES (7, 'stray')");
  assert.deepEqual(checkIndex(pocket).problems, [
    "Items missing from the index: 1.",
    "Index rows that belong to no item: 1.",
  ]);
  rebuildIndex(pocket);
  assert.deepEqual([checkIndex(pocket), await found(pocket, "heron")], [HEALTHY, ["a"]]);
});

Deno.test("the kept list of a common word follows saves, edits and deletions", async () => {
  await using pocket = await testPocket();
  const ids = pocket.db.transaction(() => Array.from({ length: 2100 }, () => save(pocket, "x", "owl")));
  const best = async () => {
    const { total, items } = await findItems(pocket, { query: "owl", limit: 1 });
    return [total, items[0].title];
  };
  assert.deepEqual(await best(), [2100, "x"]);
  save(pocket, "twice", "owl owl");
  assert.deepEqual(await best(), [2101, "twice"]);
  updateItem(pocket, ids[5], { text: "fox" });
  updateItem(pocket, ids[9], { title: "Owl" });
  assert.deepEqual(await best(), [2100, "Owl"]);
  deleteItem(pocket, ids[9]);
  assert.deepEqual(await best(), [2099, "twice"]);
  const other = anotherOwner(pocket);
  save(other, "theirs", "owl");
  assert.deepEqual(await found(other, "owl"), ["theirs"]);
});
