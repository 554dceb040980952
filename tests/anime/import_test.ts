import assert from "node:assert/strict";
import { DatabaseSync } from "node:sqlite";
import { gzipSync } from "node:zlib";
import { exportMyAnimeList, exportNotion } from "../../pocket/anime/export.ts";
import { importAnimeList, importList, readUserList } from "../../pocket/anime/import.ts";
import { addTitle, changeWatch } from "../../pocket/anime/watch.ts";
import { trashItem } from "../../pocket/organise/trash.ts";
import { attachedIds } from "../../store/item_lists.ts";
import { getItem } from "../../store/items.ts";
import { aniListError, mediaJson, serveAniList, TITLES } from "../support/anilist.ts";
import { tasca } from "../support/cli.ts";
import { scratch, testPocket } from "../support/pocket.ts";
import { entryNamed, fileOf, ID, importCsv, myAnimeList, runShelfJobs, shelfOf, withoutIndex } from "./support.ts";

const counts = ({ imported, updated, duplicates }) => ({ imported, updated, duplicates });

Deno.test("a list merges into the entries that it matches and adds the rest, as its dry run foretold", async () => {
  await using aniList = serveAniList();
  await using pocket = withoutIndex(await testPocket(aniList.config));
  await addTitle(pocket, { anilist_id: ID.erased });
  const rows = "Boku dake ga Inai Machi,Done,8/10\nHorimiya,In progress,\nhorimiya,Dropped,3\nSousou no Frieren,,\n" +
    "Frieren: Beyond Journey’s End,Done,10\n";
  const foretold = await importCsv(pocket, rows, { dryRun: true });
  assert.deepEqual(shelfOf(pocket), [["ERASED", ID.erased, "plan_to_watch", null]]);

  const report = await importCsv(pocket, rows);
  assert.deepEqual(report, foretold);
  assert.deepEqual(counts(report), { imported: 2, updated: 2, duplicates: 3 });
  assert.deepEqual(shelfOf(pocket), [
    ["ERASED", ID.erased, "completed", 8],
    ["Frieren: Beyond Journey’s End", ID.frieren, "completed", 10],
    ["Horimiya", ID.horimiya, "watching", null],
  ]);

  const [before, asked] = [shelfOf(pocket), aniList.operations.length];
  assert.deepEqual(counts(await importCsv(pocket, rows)), { imported: 0, updated: 0, duplicates: 5 });
  assert.deepEqual([shelfOf(pocket), aniList.operations.length], [before, asked]);
});

Deno.test("a changed list updates the shelf, except where the person has had their say", async () => {
  await using aniList = serveAniList();
  await using pocket = withoutIndex(await testPocket(aniList.config));
  await importCsv(pocket, "Horimiya,In progress,6\nOdd Taxi,Done,7\n");
  changeWatch(pocket, entryNamed(pocket, "Horimiya").id, { score: 9 });
  trashItem(pocket, entryNamed(pocket, "ODDTAXI").id);
  const later = "Horimiya,Done,7\nOdd Taxi,Done,7\n";

  const { rows } = await importCsv(pocket, later);
  assert.deepEqual(rows[0].conflicts, [{ field: "score", shelf: 9, list: 7 }]);
  assert.equal(rows[1].action, "trashed");
  assert.deepEqual(shelfOf(pocket), [["Horimiya", ID.horimiya, "completed", 9]]);

  await importCsv(pocket, later, { overwrite: true });
  assert.deepEqual(shelfOf(pocket), [["Horimiya", ID.horimiya, "completed", 7], [
    "ODDTAXI",
    ID.oddTaxi,
    "completed",
    7,
  ]]);
});

Deno.test("two lists do not take turns overwriting each other, and Not Started never undoes progress", async () => {
  await using aniList = serveAniList();
  await using pocket = withoutIndex(await testPocket(aniList.config));
  const xml = fileOf(
    gzipSync(myAnimeList({ series_animedb_id: 42897, series_title: "H", my_status: "Completed", my_score: 6 })),
  );
  await importAnimeList(pocket, xml);
  const { rows } = await importCsv(pocket, "Horimiya,Not Started,8\n");
  assert.deepEqual(rows[0].conflicts, [{ field: "status", shelf: "completed", list: "plan_to_watch" }]);
  await importAnimeList(pocket, xml);
  assert.deepEqual(shelfOf(pocket), [["Horimiya", ID.horimiya, "completed", 8]]);
});

Deno.test("paku's database comes in offline, and its entries are completed fifty to a request", async () => {
  await using folder = await scratch();
  const db = new DatabaseSync(`${folder.path}/paku_web.db`);
  db.exec(
    `CREATE TABLE anime_entries (anilist_id, canonical_title, raw_title, user_status, genres, needs_review, added_at);
    INSERT INTO anime_entries VALUES (457, 'Mushi-shi', 'mushishi', 'Completed', '["Mystery"]', 0, '2025-03-01 10:00:00'),
      (128547, 'Odd Taxi', 'oddtaxi', 'On Hold', 'null', 0, NULL), (21, 'One Piece', 'one peace?', 'Plan to Watch', '', 1, '')`,
  );
  db.close();
  const file = fileOf(await Deno.readFile(`${folder.path}/paku_web.db`));
  await using aniList = serveAniList();
  await using offline = withoutIndex(await testPocket(aniList.config, { offline: true }));
  assert.equal((await importAnimeList(offline, file)).source, "paku");
  const { media, created_at } = entryNamed(offline, "Mushi-shi");
  assert.deepEqual([media!.genres, created_at], [["Mystery"], "2025-03-01T10:00:00.000Z"]);
  assert.ok(entryNamed(offline, "one peace?").review_id);

  await using online = withoutIndex(await testPocket(aniList.config, { data: offline.dataDir }));
  await runShelfJobs(online);
  assert.deepEqual(shelfOf(online), [
    ["MUSHI-SHI", ID.mushishi, "completed", null],
    ["ODDTAXI", ID.oddTaxi, "on_hold", null],
    ["one peace?", null, "plan_to_watch", null],
  ]);
  assert.equal(aniList.operations.length, 1);
});

Deno.test("an AniList member's list is read chunk by chunk, with each title once", async () => {
  const entry = (id, status, score) => ({
    status,
    score,
    progress: 2,
    media: mediaJson(TITLES.find((title) => title.id === id)!),
  });
  await using aniList = serveAniList([], ({ variables: { name, chunk } }) => {
    if (name !== "ada") return aniListError(404, "Private User");
    const entries = [chunk === 1 ? entry(ID.mushishi, "REPEATING", 85) : entry(ID.oddTaxi, "PAUSED", 0)];
    const collection = { hasNextChunk: chunk === 1, lists: [{ entries }, { entries }] };
    return Response.json({ data: { MediaListCollection: collection } }, { headers: { "x-ratelimit-limit": "60000" } });
  });
  await using pocket = withoutIndex(await testPocket(aniList.config));
  const report = await importList(pocket, await readUserList(pocket, "https://anilist.co/user/ada/animelist"));
  assert.deepEqual(counts(report), { imported: 2, updated: 0, duplicates: 0 });
  assert.deepEqual(shelfOf(pocket), [["MUSHI-SHI", ID.mushishi, "watching", 8.5], [
    "ODDTAXI",
    ID.oddTaxi,
    "on_hold",
    null,
  ]]);
  await assert.rejects(readUserList(pocket, "bob"), /no public list for "bob"/);

  await using folder = await scratch();
  await Deno.writeTextFile(`${folder.path}/config.yaml`, JSON.stringify(aniList.config));
  const flags = ["--data", folder.path, "--config", `${folder.path}/config.yaml`];
  const run = (...args) => tasca(["import-anilist", "ada", ...args, ...flags], { env: { TASCA_OFFLINE: "0" } });
  assert.match((await run("--dry-run")).out, /nothing changed. It would end with 2 titles added/);
  assert.equal((await run("--json")).lines[0].imported, 2);
});

Deno.test("both exports give the shelf back, and MyAnimeList's says what it cannot hold", async () => {
  await using aniList = serveAniList();
  await using pocket = withoutIndex(await testPocket(aniList.config));
  const own = {
    my_score: 9,
    my_watched_episodes: 5,
    my_start_date: "2020-01-02",
    my_comments: "Slow &amp; lovely",
    my_tags: "calm",
  };
  await importAnimeList(
    pocket,
    fileOf(myAnimeList({ series_animedb_id: 457, series_title: "M", my_status: "Watching", ...own })),
  );
  await addTitle(pocket, { title: "=My own <film>" });
  const { id } = entryNamed(pocket, "MUSHI-SHI");
  assert.deepEqual([getItem(pocket, id).tags, getItem(pocket, attachedIds(pocket, id)[0]).content], [
    ["calm"],
    "Slow & lovely",
  ]);

  const [xml, csv] = [exportMyAnimeList(pocket), exportNotion(pocket)];
  assert.deepEqual(xml.skipped, [{ entry: "=My own <film>", reason: "It has not been matched with AniList." }]);
  for (const [tag, value] of Object.entries(own)) assert.ok(xml.text.includes(`<${tag}>${value}</${tag}>`), tag);
  assert.deepEqual(csv.text.split("\r\n").slice(1, 3), [
    "'=My own <film>,,,,,,Not Started,,,,0,,",
    "MUSHI-SHI,Mushishi,,TV,Manga,2005,Watching,Japan,Artland,9,5,457,457",
  ]);

  await using other = withoutIndex(await testPocket(aniList.config, { offline: true }));
  await importAnimeList(other, fileOf(csv.text));
  assert.deepEqual(shelfOf(other), shelfOf(pocket));
  assert.deepEqual(counts(await importAnimeList(other, fileOf(xml.text))), { imported: 0, updated: 0, duplicates: 1 });
});

Deno.test("import-notion previews, imports offline, and then finds nothing new", async () => {
  await using folder = await scratch();
  await Deno.writeTextFile(`${folder.path}/list.csv`, "Name,Status,Score\nMushishi,Done,9\n,Done,1\n");
  const run = (...args) => tasca(["import-notion", "--data", folder.path, ...args], { cwd: folder.path });
  assert.match((await run("list.csv", "--dry-run")).out, /Mushishi \(added, status completed, score 9\)/);
  const [{ source, imported, skipped }] = (await run("list.csv", "--json")).lines;
  assert.deepEqual([source, imported, skipped], ["notion", 1, [{ entry: "Line 3", reason: "It has no title." }]]);
  assert.match((await run("list.csv")).out, /0 titles added, 0 updated, 1 unchanged/);
  const missing = await run("gone.csv");
  assert.deepEqual([missing.code, missing.err.includes("gone.csv does not exist")], [1, true]);
});
