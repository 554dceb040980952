import assert from "node:assert/strict";
import { addTitle, changeWatch } from "../../pocket/anime/watch.ts";
import { aniListError } from "../support/anilist.ts";
import { testApp } from "../support/app.ts";
import { ID, serveOllama, serveRecommending, withoutIndex } from "./support.ts";

async function shelve({ pocket }, anilist_id, watch = {}) {
  return changeWatch(pocket, (await addTitle(pocket, { anilist_id })).id, watch).id;
}

async function recommended(site, query = "") {
  const { body } = await site.api(`GET /recommendations${query}`);
  return {
    ...body,
    ids: body.items.map(({ anilist_id }) => anilist_id),
    reasons: body.items.map(({ reason }) => reason),
  };
}

Deno.test("similar titles are for the latest saved unless one is named, and those owned are marked", async () => {
  await using aniList = serveRecommending({ [ID.mushishi]: [ID.lion], [ID.oddTaxi]: [ID.erased, 404, ID.mushishi] });
  await using site = withoutIndex(await testApp(aniList.config));
  const mushishi = await shelve(site, ID.mushishi);
  await shelve(site, ID.oddTaxi);
  const { items } = await recommended(site, "?kind=similar");
  assert.deepEqual(items.map(({ title, item_id }) => [title, item_id]), [["ERASED", null], ["MUSHI-SHI", mushishi]]);
  assert.deepEqual((await recommended(site, `?to=${mushishi}`)).ids, [ID.lion]);
});

Deno.test("scores weigh recommendations, a dropped title counts against its own, and each says why", async () => {
  await using aniList = serveRecommending({
    [ID.mushishi]: [ID.frieren, ID.oddTaxi],
    [ID.oddTaxi]: [ID.erased, ID.edgerunners],
    [ID.mob]: [ID.edgerunners, ID.horimiya],
  });
  await using site = withoutIndex(await testApp(aniList.config));
  await shelve(site, ID.oddTaxi, { status: "completed" });
  await shelve(site, ID.mushishi, { status: "completed", score: 9 });
  await shelve(site, ID.mob, { status: "dropped" });
  const { ids, reasons } = await recommended(site);
  assert.deepEqual(ids, [ID.frieren, ID.erased]);
  assert.deepEqual(reasons, ["Because you rated MUSHI-SHI 9", "Because you watched ODDTAXI"]);
});

Deno.test("one favourite does not fill the top of the list", async () => {
  await using aniList = serveRecommending({
    [ID.mushishi]: [ID.frieren, ID.lion, ID.mob],
    [ID.oddTaxi]: [ID.edgerunners],
  });
  await using site = withoutIndex(await testApp(aniList.config));
  await shelve(site, ID.mushishi, { score: 9 });
  await shelve(site, ID.oddTaxi, { score: 8 });
  assert.deepEqual((await recommended(site)).ids.slice(0, 2), [ID.frieren, ID.edgerunners]);
});

Deno.test("a sequel is offered only once what it follows is seen, though a later backstory is no bar", async () => {
  const saga = [{ id: 9200, romaji: "Saga", year: 2010, prequels: [9201] }, {
    id: 9201,
    romaji: "Origins",
    year: 2015,
  }];
  await using aniList = serveRecommending({ [ID.mushishi]: [ID.vinland2, 9200] }, saga);
  await using site = withoutIndex(await testApp(aniList.config));
  await shelve(site, ID.mushishi, { score: 9 });
  await shelve(site, ID.vinland);
  assert.deepEqual((await recommended(site)).ids, [9200]);
  await shelve(site, ID.vinland, { status: "completed" });
  assert.deepEqual((await recommended(site)).ids, [ID.vinland2, 9200]);
});

Deno.test("results are cached, remember what is unwanted, and outlast AniList with the Plan to Watch behind them", async () => {
  await using aniList = serveRecommending({ [ID.mushishi]: [ID.frieren, ID.violet] });
  await using site = withoutIndex(await testApp(aniList.config));
  await shelve(site, ID.mushishi, { status: "completed", score: 10 });
  for (const id of [ID.lion, ID.vinland2, ID.mob]) await shelve(site, id);
  await recommended(site);
  const asked = aniList.operations.length;
  await site.api(`PUT /recommendations/unwanted/${ID.frieren}`);
  assert.deepEqual([(await recommended(site)).ids, aniList.operations.length], [[ID.violet], asked]);

  aniList.intercept = () => aniListError(403, "The AniList API has been temporarily disabled.");
  const { ids, reasons, missing } = await recommended(site, "?refresh=true");
  assert.deepEqual(ids, [ID.violet, ID.lion, ID.mob, ID.vinland2]);
  assert.equal(reasons[1], "Because you like Slice of Life");
  assert.deepEqual(missing, { service: "anilist", message: "The AniList API has been temporarily disabled." });
});

Deno.test("a model's suggestions are checked against AniList, and asked for again when the shelf changes", async () => {
  await using aniList = serveRecommending({});
  await using ollama = serveOllama([
    "Made in Abyss",
    "The Lantern Keeper's Tea",
    "Mushishi",
    "Vinland Saga Season 2",
    "made in abyss",
  ]);
  await using site = withoutIndex(await testApp({ ...aniList.config, ...ollama.config }));
  const id = await shelve(site, ID.mushishi, { status: "completed", score: 9 });
  assert.deepEqual((await recommended(site, "?mood=cosy")).ids, [ID.abyss]);
  assert.match(ollama.chats[0].messages[1].content, /MUSHI-SHI \(completed; 9\/10;.*In the mood for:\ncosy$/s);
  await recommended(site, "?mood=Cosy");
  assert.equal(ollama.chats.length, 1);

  ollama.down = true;
  changeWatch(site.pocket, id, { score: 4 });
  const stale = await recommended(site, "?mood=cosy");
  assert.deepEqual([stale.ids, stale.missing.service], [[ID.abyss], "ollama"]);
  [ollama.down, ollama.titles] = [false, ["Horimiya"]];
  assert.deepEqual((await recommended(site, "?mood=cosy")).reasons, ["Horimiya is calm."]);
});

Deno.test("suggestions wait unseen while AniList is down, and the model is not asked twice for them", async () => {
  await using aniList = serveRecommending({}, [{ id: 9300, romaji: "Kumo no Shiori" }]);
  await using ollama = serveOllama(["Kumo no Shiori"]);
  let now = Date.now();
  await using site = withoutIndex(await testApp({ ...aniList.config, ...ollama.config }, { now: () => new Date(now) }));
  await shelve(site, ID.mushishi, { status: "completed" });
  aniList.intercept = () => aniListError(500, "Down");
  const held = await recommended(site, "?kind=model");
  assert.deepEqual([held.ids, held.missing.service], [[], "anilist"]);
  [aniList.intercept, now] = [undefined, now + 600_000];
  assert.deepEqual([(await recommended(site, "?kind=model")).ids, ollama.chats.length], [[9300], 1]);
});
