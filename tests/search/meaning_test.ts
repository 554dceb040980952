import assert from "node:assert/strict";
import { similarItems } from "../../pocket/related/related.ts";
import { findItems } from "../../pocket/search/find.ts";
import { searchByMeaning } from "../../pocket/search/meaning.ts";
import { run as embedChore } from "../../pocket/search/meaning/chore.ts";
import { modelStatus } from "../../pocket/search/models.ts";
import { updateItem } from "../../store/items.ts";
import { testPocket } from "../support/pocket.ts";
import { anotherOwner, found, ranked, save, topicOllama } from "./support.ts";

Deno.test("with no model, search is by words and says so", async () => {
  await using pocket = await testPocket();
  save(pocket, "car");
  const { total, semantic } = await findItems(pocket, { query: "automobile" });
  assert.deepEqual([total, semantic, modelStatus(pocket).provider], [0, false, null]);
  await assert.rejects(searchByMeaning(pocket, "automobile"), { code: "missing_tool" });
});

Deno.test("meaning finds an item that has none of the words, within the filters", async () => {
  await using ollama = topicOllama();
  await using pocket = await testPocket(ollama.config);
  const id = save(pocket, "My car", "", { favorite: true });
  save(pocket, "Automobile history");
  save(pocket, "Old engine", "", { trashed_at: "2025-01-01T00:00:00.000Z" });
  save(pocket, "Soup");
  save(pocket, "");
  const other = anotherOwner(pocket);
  save(other, "Their car");
  assert.deepEqual(await found(other, "automobile"), ["Their car"]);
  const { items, total, semantic } = await findItems(pocket, { query: "automobile" });
  assert.deepEqual([items.map(({ title }) => title), total, semantic], [["Automobile history", "My car"], 2, true]);
  assert.deepEqual(await ranked(pocket, "automobile is:favorite"), ["My car"]);
  assert.deepEqual(await ranked(pocket, "automobile -car"), ["Automobile history"]);
  assert.deepEqual(await ranked(pocket, '"automobile"'), ["Automobile history"]);
  assert.deepEqual((await searchByMeaning(pocket, "dinner", { limit: 1 })).map(({ title, score }) => [title, score]), [[
    "Soup",
    1,
  ]]);
  assert.deepEqual(similarItems(pocket, id).map(({ title }) => title), ["Automobile history"]);
});

Deno.test("an edit or a change of model embeds again, and nothing else does", async () => {
  await using ollama = topicOllama();
  await using pocket = await testPocket(ollama.config);
  const [first, second] = [save(pocket, "a", "car"), save(pocket, "b", "soup")];
  const embedded = async () => {
    modelStatus(pocket);
    await embedChore(pocket);
    return ollama.asked.splice(0).flatMap(({ model, input }) => input.map((text) => `${model} ${text}`)).sort();
  };
  assert.deepEqual(await embedded(), ["all-minilm a\ncar", "all-minilm b\nsoup"]);
  updateItem(pocket, first, { text: "cat" });
  updateItem(pocket, second, { favorite: true, author: "Me" });
  assert.deepEqual(await embedded(), ["all-minilm a\ncat"]);
  pocket.config.embeddings.ollama_model = "aaa";
  assert.equal(modelStatus(pocket).waiting, 2);
  assert.deepEqual(await embedded(), ["aaa a\ncat", "aaa b\nsoup"]);
  assert.deepEqual([modelStatus(pocket).embedded, await found(pocket, "kitten")], [2, ["a"]]);
});

Deno.test("a failing Ollama leaves search to the words, is rested, and is used again later", async () => {
  let now = Date.UTC(2025, 0, 1);
  await using ollama = topicOllama();
  await using pocket = await testPocket(ollama.config, { now: () => new Date(now) });
  save(pocket, "My car");
  ollama.state.down = true;
  const { total, semantic, notices } = await findItems(pocket, { query: "car" });
  assert.deepEqual([total, semantic], [1, false]);
  assert.match(notices[0], /^Searched by words only\. .*HTTP 500/);
  await findItems(pocket, { query: "car" });
  assert.equal(ollama.asked.length, 1);
  ollama.state.down = false;
  now += 60_000;
  assert.deepEqual(await found(pocket, "automobile"), ["My car"]);
});
