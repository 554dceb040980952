import assert from "node:assert/strict";
import {
  acceptProposedCollection,
  collectionsFor,
  proposedCollections,
} from "../../pocket/enrich/collection_advice.ts";
import { dismissAdvice, splitTag, tagAdvice } from "../../pocket/enrich/tag_advice.ts";
import type { Pocket } from "../../pocket/context.ts";
import { createCollection } from "../../pocket/organise/collections.ts";
import { addToCollection } from "../../pocket/organise/membership.ts";
import { getItem } from "../../store/items.ts";
import { testPocket } from "../support/pocket.ts";
import { tagged } from "./pockets.ts";

const many = (pocket: Pocket, count: number, tags: string[]) =>
  pocket.db.transaction(() => Array.from({ length: count }, () => tagged(pocket, tags)));
const merges = (pocket: Pocket) =>
  tagAdvice(pocket).merges.map(({ from, into, reason }) => `${from.name} > ${into.name} (${reason})`).sort();

Deno.test("near-duplicate tags are to be merged into the one more used, or the one in a branch", async () => {
  await using pocket = await testPocket();
  for (const name of ["javascript", "to-read", "kubernetes", "python", "giardino"]) many(pocket, 3, [name]);
  for (const name of ["JS", "To Read", "kuberentes", "javscript", "code/python", "giardini"]) many(pocket, 1, [name]);
  assert.deepEqual(merges(pocket), [
    "JS > javascript (synonym)",
    "To Read > to-read (spelling)",
    "giardini > giardino (spelling)",
    "javscript > javascript (typo)",
    "kuberentes > kubernetes (typo)",
    "python > code/python (spelling)",
  ]);
});

Deno.test("tags that only look alike are not to be merged", async () => {
  await using pocket = await testPocket();
  const names = ["work/ideas", "home/ideas", "c", "c++", "c#", "java", "javascript", "taxes-2023", "taxes-2024"];
  for (const name of [...names, "cooking", "booking", "bike", "bake", "jazz/jazz"]) many(pocket, 1, [name]);
  for (const name of ["painting", "printing"]) many(pocket, 3, [name]);
  assert.deepEqual(merges(pocket), []);
});

Deno.test("dismissed advice is not given again", async () => {
  await using pocket = await testPocket();
  for (const name of ["cat", "cats"]) many(pocket, 1, [name]);
  dismissAdvice(pocket, tagAdvice(pocket).merges[0].key);
  many(pocket, 2, ["cats"]);
  assert.deepEqual(merges(pocket), []);
});

Deno.test("tags often on the same items go together, and tags always on them are to be merged", async () => {
  await using pocket = await testPocket();
  many(pocket, 4, ["bread", "oven"]);
  many(pocket, 2, ["bread", "rye"]);
  many(pocket, 4, ["code", "code/deno"]);
  many(pocket, 10, ["bike", "cycling"]);
  const together = tagAdvice(pocket).together.map(({ tags, shared }) => [...tags.map(({ name }) => name), shared]);
  assert.deepEqual(together, [["bread", "oven", 4]]);
  assert.deepEqual(merges(pocket), ["cycling > bike (same_items)"]);
});

Deno.test("an overloaded tag is split along the tags that divide it", async () => {
  await using pocket = await testPocket();
  const [bread] = many(pocket, 10, ["food", "bread"]);
  many(pocket, 8, ["food", "soup"]);
  const [plain] = many(pocket, 4, ["food"]);
  const [{ tag, parts }] = tagAdvice(pocket).splits;
  assert.deepEqual(parts, [
    { name: "food/bread", by: "bread", item_count: 10 },
    { name: "food/soup", by: "soup", item_count: 8 },
  ]);
  await splitTag(pocket, tag.id);
  assert.deepEqual([bread, plain].map((id) => getItem(pocket, id).tags), [["bread", "food/bread"], ["food"]]);
  await assert.rejects(splitTag(pocket, tag.id), { code: "not_found" });
});

Deno.test("a collection is suggested by its name, its similar items or its tags", async () => {
  await using pocket = await testPocket();
  const text = "quince marmalade needs pectin, muslin and patience";
  const collection = (name: string, ids: string[]) =>
    addToCollection(pocket, createCollection(pocket, { name }).id, ids);
  const id = tagged(pocket, ["recipes", "autumn"], { text });
  collection("Ricette", []);
  collection("Pantry", [tagged(pocket, [], { text })]);
  collection("Seasons", many(pocket, 3, ["autumn"]));
  collection("Garage", many(pocket, 3, ["bike"]));
  collection("Autumn", [id]);
  createCollection(pocket, { name: "Recipes", query: "type:recipe" });
  assert.deepEqual(collectionsFor(pocket, id).map(({ name, reason }) => `${name}: ${reason}`).sort(), [
    "Pantry: similar_items",
    "Ricette: name",
    "Seasons: shared_tags",
  ]);
});

Deno.test("loose items on one subject are proposed as a collection, once", async () => {
  await using pocket = await testPocket();
  many(pocket, 3, ["japan", "kyoto"]);
  many(pocket, 2, ["japan"]);
  many(pocket, 1, ["kyoto"]);
  many(pocket, 3, ["bike"]);
  const [{ key, name, topics, item_count }, ...others] = proposedCollections(pocket);
  assert.deepEqual([name, topics, item_count, others], ["Japan", ["japan", "kyoto"], 6, []]);
  assert.equal(acceptProposedCollection(pocket, key, "Spring trip").item_count, 6);
  assert.deepEqual(proposedCollections(pocket), []);
});
