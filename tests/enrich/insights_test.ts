import assert from "node:assert/strict";
import { run as runChore } from "../../pocket/enrich/home/chore.ts";
import { homeInsights } from "../../pocket/enrich/insights.ts";
import { pocketStats } from "../../pocket/enrich/stats.ts";
import { destroyItem, trashItem } from "../../pocket/organise/trash.ts";
import { updateItem } from "../../store/items.ts";
import { testApp } from "../support/app.ts";
import { testPocket } from "../support/pocket.ts";
import { clock, PYTHON, tagged } from "./pockets.ts";

const { now, daysAgo } = clock();

Deno.test("a tag trends when it is used more than in the two weeks before", async () => {
  await using pocket = await testPocket({}, { now });
  for (const days of [1, 2, 3, 20]) tagged(pocket, ["bees"], { created_at: daysAgo(days) });
  for (const days of [1, 2, 20, 21]) tagged(pocket, ["steady"], { created_at: daysAgo(days) });
  tagged(pocket, ["once"]);
  assert.deepEqual(homeInsights(pocket).trending.map(({ name, recent, before }) => [name, recent, before]), [[
    "bees",
    3,
    1,
  ]]);
});

Deno.test("old items are forgotten or stale, unless they were dealt with", async () => {
  await using pocket = await testPocket({}, { now });
  const items = {
    fresh: { created_at: daysAgo(2) },
    unread: { created_at: daysAgo(60) },
    loved: { created_at: daysAgo(400), favorite: true, read_at: daysAgo(300) },
    revisited: { created_at: daysAgo(400), favorite: true, read_at: daysAgo(1) },
    read: { created_at: daysAgo(400), read_at: daysAgo(300) },
    archived: { created_at: daysAgo(400), archived: true },
    trashed: { created_at: daysAgo(400), trashed_at: daysAgo(1) },
    ancient: { created_at: daysAgo(400) },
    gone: { created_at: daysAgo(50), metadata: { dead_since: daysAgo(3) } },
  };
  for (const [title, fields] of Object.entries(items)) tagged(pocket, [], { title, ...fields });
  const { forgotten, stale } = homeInsights(pocket);
  assert.deepEqual(forgotten.map(({ item, reason }) => `${item.title}: ${reason}`).sort(), [
    "loved: favorite",
    "unread: unread",
  ]);
  assert.deepEqual(stale.map(({ item, reason }) => `${item.title}: ${reason}`), [
    "gone: dead_link",
    "ancient: never_read",
  ]);
});

Deno.test("a new item is connected with a like one from long ago, until that is trashed", async () => {
  await using pocket = await testPocket({}, { now });
  const item = (title: string, days: number, text: string) =>
    tagged(pocket, [], { title, text, created_at: daysAgo(days) });
  const old = item("Quince paste", 200, "quince sets with its own pectin when boiled in muslin");
  item("Gears", 190, "derailleur cables stretch");
  item("Chains", 185, "derailleur cables and chains wear");
  item("Quince jelly", 1, "strain quince through muslin, and the pectin does the rest");
  await runChore(pocket);
  const { connections } = homeInsights(pocket);
  assert.deepEqual(
    connections.map(({ newer, older, days_apart, words }) => [newer.title, older.title, days_apart, words[0]]),
    [
      ["Quince jelly", "Quince paste", 199, "quince"],
    ],
  );
  trashItem(pocket, old);
  assert.deepEqual(homeInsights(pocket).connections, []);
});

Deno.test("the API enriches an item, and counts the pocket", async () => {
  await using app = await testApp();
  const { body: { id } } = await app.api("POST /notes", { title: PYTHON.title, content: PYTHON.text });
  assert.deepEqual((await app.api(`POST /items/${id}/enrich`)).body.tags, ["python"]);
  assert.equal((await app.api(`POST /items/${id}/suggested-tags/accept`, { name: "lazy" })).status, 204);
  tagged(app.pocket, [], { favorite: true, archived: true, created_at: "2001-01-01T00:00:00.000Z" });
  trashItem(app.pocket, tagged(app.pocket, []));
  assert.deepEqual((await app.api("GET /stats")).body, {
    items: 2,
    by_kind: { link: 1, image: 0, pdf: 0, note: 1, snippet: 0, anime: 0, recipe: 0 },
    favorites: 1,
    archived: 1,
    unread: 1,
    trashed: 1,
    saved_this_week: 1,
    tags: 2,
    collections: 0,
    highlights: 0,
    to_review: 0,
  });
  for (const route of ["POST /items/x/enrich", "GET /items/x/suggested-tags", "GET /items/x/suggested-collections"]) {
    assert.equal((await app.api(route)).status, 404, route);
  }
});

Deno.test("the counts follow an item through its changes", async () => {
  await using pocket = await testPocket();
  const counts = () => {
    const { items, unread, favorites, trashed, by_kind } = pocketStats(pocket);
    return { items, unread, favorites, trashed, pdfs: by_kind.pdf };
  };
  const id = tagged(pocket, []);
  tagged(pocket, []);
  updateItem(pocket, id, { kind: "pdf", favorite: true, read_at: daysAgo(0) });
  assert.deepEqual(counts(), { items: 2, unread: 1, favorites: 1, trashed: 0, pdfs: 1 });
  trashItem(pocket, id);
  assert.deepEqual(counts(), { items: 1, unread: 1, favorites: 0, trashed: 1, pdfs: 0 });
  destroyItem(pocket, id);
  assert.deepEqual(counts(), { items: 1, unread: 1, favorites: 0, trashed: 0, pdfs: 0 });
});

Deno.test("settings keep a valid change, refuse any other whole, and hold no key", async () => {
  await using app = await testApp({ openai: { api_key: "sk-not-a-real-key" } });
  assert.equal((await app.api("PATCH /settings", { tag_apply_threshold: 0.9 })).status, 200);
  for (
    const wrong of [{ tag_apply_threshold: 2 }, { auto_tags: false, tag_suggest_threshold: 0.95 }, { colour: "red" }]
  ) {
    assert.equal((await app.api("PATCH /settings", wrong)).body.error.code, "invalid_input");
  }
  const { body } = await app.api("GET /settings");
  assert.deepEqual([body.tag_apply_threshold, body.tag_suggest_threshold, body.auto_tags], [0.9, 0.4, true]);
  assert.doesNotMatch(JSON.stringify(body), /sk-/);
});
