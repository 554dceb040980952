import assert from "node:assert/strict";
import { groupSeries } from "../../pocket/anime/series.ts";
import { addTitle } from "../../pocket/anime/watch.ts";
import { listShelf } from "../../store/anime.ts";
import { serveAniList } from "../support/anilist.ts";
import { testApp } from "../support/app.ts";
import { ID, importCsv } from "./support.ts";

Deno.test("the shelf is filtered, sorted, paged and counted", async () => {
  await using aniList = serveAniList();
  await using site = await testApp(aniList.config);
  await importCsv(site.pocket, "Mushishi,Done,9\nOdd Taxi,Watching,10\nCyberpunk: Edgerunners,Dropped,\n");
  const titles = async (query) => (await site.api(`GET /anime?${query}`)).body.items.map(({ title }) => title);
  assert.deepEqual(await titles("genre=mystery&sort=score"), ["ODDTAXI", "MUSHI-SHI"]);
  assert.deepEqual(await titles("sort=title&limit=1&cursor=1"), ["MUSHI-SHI"]);
  for (const query of ["status=completed", "year=2005", "studio=Artland", "q=蟲師"]) {
    assert.deepEqual(await titles(query), ["MUSHI-SHI"], query);
  }
  assert.deepEqual(await titles("format=ONA"), ["Cyberpunk: Edgerunners"]);
  const { total, episodes, mean_score, genres } = (await site.api("GET /anime/stats")).body;
  assert.deepEqual([total, episodes, mean_score, genres[0]], [3, 26, 9.5, ["Mystery", 2]]);
});

Deno.test("status and progress follow each other, and impossible values are refused", async () => {
  await using aniList = serveAniList();
  await using site = await testApp(aniList.config);
  const { id } = (await site.api("POST /anime", { anilist_id: ID.erased })).body;
  const change = async (body) => {
    const { status, body: entry } = await site.api(`PATCH /anime/${id}`, body);
    return status === 200 ? [entry.status, entry.progress, entry.score] : status;
  };
  assert.deepEqual(await change({ progress: 1, score: 7.5 }), ["watching", 1, 7.5]);
  assert.deepEqual(await change({ progress: 12 }), ["completed", 12, 7.5]);
  assert.deepEqual(await change({ status: "On Hold", progress: 3, score: null }), ["on_hold", 3, null]);
  assert.deepEqual(await change({ status: "completed" }), ["completed", 12, null]);
  for (const body of [{ progress: 13 }, { progress: -1 }, { score: 11 }, { status: "loved" }, { rating: 3 }]) {
    assert.equal(await change(body), 400);
  }
  assert.equal((await site.api("PATCH /anime/nothing", { score: 1 })).status, 404);
  assert.equal((await site.api("POST /anime", { anilist_id: 404 })).status, 404);
});

Deno.test("saying which title an entry is keeps its score", async () => {
  await using aniList = serveAniList();
  await using site = await testApp(aniList.config);
  const { id } = (await site.api("POST /anime", { title: "that taxi show" })).body;
  await site.api(`PATCH /anime/${id}`, { score: 9 });
  const { body } = await site.api(`PATCH /anime/${id}`, { anilist_id: ID.oddTaxi });
  assert.deepEqual([body.id, body.title, body.score, body.mal_id], [id, "ODDTAXI", 9, 46102]);
});

Deno.test("seasons are gathered by AniList's relations, across a gap, and by name", async () => {
  await using aniList = serveAniList([
    { id: 9401, romaji: "Dawn", year: 2001, sequels: [9402] },
    { id: 9403, romaji: "Dusk", year: 2003, prequels: [9402] },
  ]);
  await using site = await testApp(aniList.config);
  for (const anilist_id of [9401, ID.mob, 9403]) await addTitle(site.pocket, { anilist_id });
  await addTitle(site.pocket, { title: "Mob Psycho 100 II" });
  const series = groupSeries(listShelf(site.pocket)).map((seasons) => seasons.map(({ title }) => title));
  assert.deepEqual(series, [["Mob Psycho 100", "Mob Psycho 100 II"], ["Dawn", "Dusk"]]);
});

Deno.test("one person's shelf is closed to another", async () => {
  await using site = await testApp();
  site.pocket.db.run("INSERT INTO users (id) VALUES ('ada')");
  const { id } = await addTitle(site.pocket.pocket("ada"), { title: "Hers" });
  assert.deepEqual((await site.api("GET /anime")).body.items, []);
  assert.equal((await site.api(`PATCH /anime/${id}`, { score: 1 })).status, 404);
});
