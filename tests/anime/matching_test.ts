import assert from "node:assert/strict";
import { importAnimeList } from "../../pocket/anime/import.ts";
import { addTitle, changeWatch } from "../../pocket/anime/watch.ts";
import { acceptFinding, rejectFinding, undoDecision } from "../../pocket/findings/review.ts";
import { createNote } from "../../pocket/notes/create.ts";
import { tagItem } from "../../pocket/organise/tagging.ts";
import { emptyTrash } from "../../pocket/organise/trash.ts";
import { listFindings } from "../../store/findings.ts";
import { attachedIds } from "../../store/item_lists.ts";
import { getItem } from "../../store/items.ts";
import { aniListError, serveAniList } from "../support/anilist.ts";
import { testPocket } from "../support/pocket.ts";
import {
  entryNamed,
  fileOf,
  ID,
  importCsv,
  myAnimeList,
  NAMESAKES,
  runShelfJobs,
  shelfOf,
  withoutIndex,
} from "./support.ts";

const notesOn = (pocket, id) => attachedIds(pocket, id).map((note) => getItem(pocket, note).content).sort();

/** One data folder, opened offline and online. */
async function twoSided(more = NAMESAKES) {
  const stack = new AsyncDisposableStack();
  const aniList = stack.use(serveAniList(more));
  const offline = stack.use(withoutIndex(await testPocket(aniList.config, { offline: true })));
  const online = stack.use(withoutIndex(await testPocket(aniList.config, { data: offline.dataDir })));
  return { offline, online, [Symbol.asyncDispose]: () => stack.disposeAsync() };
}

Deno.test("rows imported offline are on the shelf at once, are matched later, and never come in twice", async () => {
  await using sides = await twoSided();
  const { offline, online } = sides;
  const rows = "Mushishi,Done,9\nMoon Garden,In progress,\nXqzv Wwkk,Dropped,2\n";
  await importCsv(offline, rows);
  assert.equal((await importCsv(offline, rows)).imported, 0);
  const own = [["Xqzv Wwkk", null, "dropped", 2]];
  assert.deepEqual(shelfOf(offline), [
    ["Moon Garden", null, "watching", null],
    ["Mushishi", null, "completed", 9],
    ...own,
  ]);
  const { id } = entryNamed(offline, "Mushishi");

  await runShelfJobs(online);
  const after = await importCsv(online, rows);
  assert.deepEqual(after.rows.map(({ action }) => action), ["unchanged", "unchanged", "unchanged"]);
  assert.deepEqual(shelfOf(online), [["MUSHI-SHI", ID.mushishi, "completed", 9], [
    "Moon Garden",
    null,
    "watching",
    null,
  ], ...own]);
  assert.equal(entryNamed(online, "MUSHI-SHI").id, id);
  assert.deepEqual(listFindings(online, { state: "review", limit: 9 }).items.map(({ key }) => key), [
    "moon garden",
    "xqzv wwkk",
  ]);
});

Deno.test("two entries that turn out to be one keep all that the person gave either", async () => {
  await using sides = await twoSided([{ id: 9100, romaji: "Hoshi no Umi", english: "Sea of Stars", episodes: 12 }]);
  const { offline, online } = sides;
  await importCsv(offline, "Hoshi no Umi,In progress,7\n");
  const listed = entryNamed(offline, "Hoshi no Umi").id;
  changeWatch(offline, listed, { progress: 4, score: 6 });
  tagItem(offline, listed, ["space"]);
  createNote(offline, { content: "Lent by Ada", parent_id: listed });
  const { id } = await addTitle(online, { anilist_id: 9100 });
  changeWatch(online, id, { score: 10 });

  await runShelfJobs(online);
  assert.deepEqual(shelfOf(online), [["Sea of Stars", 9100, "watching", 10]]);
  assert.deepEqual([entryNamed(online, "Sea of Stars").progress, getItem(online, id).tags], [4, ["space"]]);
  assert.deepEqual(notesOn(online, id), ["Its score was 6.", "Lent by Ada"]);
  assert.equal((await importCsv(online, "Hoshi no Umi,In progress,7\n")).imported, 0);
});

Deno.test("a title from MyAnimeList is recognised when a screenshot or another list brings it too", async () => {
  await using sides = await twoSided();
  const { offline, online } = sides;
  const xml = myAnimeList(
    { series_animedb_id: 8001, series_title: "Moon Garden", my_status: "Completed" },
    { series_animedb_id: 8002, series_title: "Moon Garden", my_status: "Dropped" },
    { series_animedb_id: 8999, series_title: "Lost Reel", my_status: "Watching" },
  );
  await importAnimeList(offline, fileOf(xml));
  await importCsv(offline, "lost reel,,7\n");
  assert.equal((await addTitle(online, { anilist_id: 9002 })).status, "dropped");
  await runShelfJobs(online);
  assert.deepEqual(shelfOf(online), [
    ["Lost Reel", null, "watching", 7],
    ["Moon Garden", 9001, "completed", null],
    ["Moon Garden", 9002, "dropped", null],
  ]);
});

Deno.test("a person with a decided import can be removed, with all their rows", async () => {
  await using aniList = serveAniList(NAMESAKES);
  await using pocket = withoutIndex(await testPocket(aniList.config));
  await addTitle(pocket, { anilist_id: 9002 });
  await importCsv(pocket, "Tsuki no Niwa,Done,9\n");
  await acceptFinding(pocket, entryNamed(pocket, "Tsuki no Niwa").review_id!, { anilist_id: 9002 });
  await runShelfJobs(pocket);
  pocket.db.run("DELETE FROM users");
  assert.deepEqual(pocket.db.column("SELECT item_id FROM jobs UNION SELECT item_id FROM anime_list_rows"), []);
});

Deno.test("an outage leaves rows waiting, and never sends them to review", async () => {
  await using aniList = serveAniList(NAMESAKES, () => aniListError(500, "Down"));
  let now = Date.now();
  await using pocket = withoutIndex(await testPocket(aniList.config, { now: () => new Date(now) }));
  await importCsv(pocket, "Tsuki no Niwa (2011),Done,9\n");
  await runShelfJobs(pocket);
  const { waiting, review_id } = entryNamed(pocket, "Tsuki no Niwa (2011)");
  assert.deepEqual([waiting, review_id], [true, null]);
  [aniList.intercept, now] = [undefined, now + 600_000];
  await runShelfJobs(pocket);
  assert.deepEqual(shelfOf(pocket), [["Moon Garden", 9002, "completed", 9]]);
});

Deno.test("a choice in review carries the row's status and notes along, and can be changed or undone", async () => {
  await using aniList = serveAniList(NAMESAKES);
  await using pocket = withoutIndex(await testPocket(aniList.config));
  await addTitle(pocket, { anilist_id: 9002 });
  await importCsv(pocket, "Tsuki no Niwa,Done,9\n");
  const { id, review_id } = entryNamed(pocket, "Tsuki no Niwa");
  createNote(pocket, { content: "Lent by Ada", parent_id: id });
  const after = async (decision) => (await decision, await runShelfJobs(pocket), shelfOf(pocket));
  const untouched = ["Moon Garden", 9002, "plan_to_watch", null];

  assert.deepEqual(await after(acceptFinding(pocket, review_id!, { anilist_id: 9002 })), [[
    "Moon Garden",
    9002,
    "completed",
    9,
  ]]);
  assert.deepEqual(notesOn(pocket, entryNamed(pocket, "Moon Garden").id), ["Lent by Ada"]);
  assert.deepEqual(await after(acceptFinding(pocket, review_id!, { anilist_id: 9001 })), [[
    "Moon Garden",
    9001,
    "completed",
    9,
  ], untouched]);
  assert.deepEqual(await after(undoDecision(pocket, review_id!)), [untouched, ["Tsuki no Niwa", null, "completed", 9]]);
  assert.deepEqual(notesOn(pocket, id), ["Lent by Ada"]);
  assert.deepEqual(await after(rejectFinding(pocket, review_id!)), [untouched, [
    "Tsuki no Niwa",
    null,
    "completed",
    9,
  ]]);

  await after(acceptFinding(pocket, review_id!, { anilist_id: 9002 }));
  await emptyTrash(pocket);
  assert.equal((await importCsv(pocket, "Tsuki no Niwa,Done,9\n")).imported, 0);
  assert.deepEqual(shelfOf(pocket), [["Moon Garden", 9002, "completed", 9]]);
});
