import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { readMyAnimeList } from "../../formats/anime/myanimelist_import.ts";
import type { ListFile } from "../../formats/anime/packed.ts";
import { csvRow } from "../../formats/csv_writer.ts";
import type { ListRow } from "../../model/anime_list.ts";
import type { Status } from "../../model/shelf.ts";
import { importAnimeList } from "../../pocket/anime/import.ts";
import { run as matchWaitingRows } from "../../pocket/anime/lists/match_job.ts";
import { rowKey } from "../../pocket/anime/lists/recognise.ts";
import { openContext, type Pocket } from "../../pocket/context.ts";
import { findEntry, listShelf } from "../../store/anime.ts";
import { findListRow } from "../../store/shelf/list_rows.ts";
import { startAniList } from "../anilist_stand_in.ts";
import type { BenchOptions, Figure } from "../figure.ts";

/** For each status: MyAnimeList's tag for its total, and the word that a Notion table might use. */
const STATUS_NAMES: Record<Status, [string, string]> = {
  watching: ["watching", "In progress"],
  completed: ["completed", "Done"],
  plan_to_watch: ["plantowatch", "Not started"],
  on_hold: ["onhold", "On hold"],
  dropped: ["dropped", "Dropped"],
};

/** Imports a real MyAnimeList export, and its titles as a Notion CSV, and scores the shelves that result. */
export async function run({ corpus }: BenchOptions): Promise<Figure[]> {
  const lines = gunzipSync(await Deno.readFile(join(corpus, "anime/catalogue.jsonl.gz"))).toString().trim().split("\n");
  const catalogued = new Set<unknown>(lines.map((line) => JSON.parse(line).idMal));
  const xml = { name: "export.xml", bytes: await Deno.readFile(join(corpus, "anime/myanimelist-export.xml")) };
  const { rows } = readMyAnimeList(xml);
  const table = rows.map(({ title, watch }) => [title, STATUS_NAMES[watch.status!][1], watch.score]);
  const csv = {
    name: "list.csv",
    bytes: new TextEncoder().encode([["Name", "Status", "Score"], ...table].map(csvRow).join("")),
  };
  await using aniList = await startAniList(corpus);
  await using folder = await scratchFolder();

  /** Runs `work` on the named pocket, and adds how many requests it made. */
  const trial = async (
    name: string,
    work: (pocket: Pocket) => Promise<Figure[]>,
    offline = false,
  ): Promise<Figure[]> => {
    const config = { anilist: { base_url: aniList.url } };
    const context = await openContext({ data: join(folder.path, name.split(",")[0]), offline, config });
    const before = await aniList.requests();
    const figures = await work(context.pocket()).finally(() => context.close());
    if (!offline) figures.push({ measure: "requests", value: await aniList.requests() - before, atMost: 100 });
    return figures.map((figure) => ({ ...figure, measure: `${name}: ${figure.measure}` }));
  };

  return [
    ...await trial("MyAnimeList", async (pocket) => {
      await importAnimeList(pocket, xml);
      return [...statusCounts(pocket, xml), await secondRun(pocket, xml)];
    }),
    ...await trial("Notion", async (pocket) => {
      await importAnimeList(pocket, csv);
      return [...matching(pocket, rows, catalogued), await secondRun(pocket, csv)];
    }),
    ...await trial("Notion offline", async (pocket) => {
      await importAnimeList(pocket, csv);
      return [...statusCounts(pocket, xml), await secondRun(pocket, csv)];
    }, true),
    ...await trial("Notion offline, then online", async (pocket) => {
      while (await matchWaitingRows(pocket));
      return [...matching(pocket, rows, catalogued), await secondRun(pocket, csv)];
    }),
  ];
}

/** Compares the shelf with the totals that the export states of itself. */
function statusCounts(pocket: Pocket, { bytes }: ListFile): Figure[] {
  const text = new TextDecoder().decode(bytes);
  const stated = (tag: string): number => Number.parseInt(text.split(`<user_total_${tag}>`)[1]);
  const shelf = listShelf(pocket);
  const counts = Object.entries(STATUS_NAMES)
    .map(([status, [tag]]) => ({
      status,
      stated: stated(tag),
      found: shelf.filter((entry) => entry.status === status).length,
    }));
  return [
    { measure: "entries", value: shelf.length, atLeast: stated("anime"), atMost: stated("anime") },
    {
      measure: "status counts that differ",
      value: counts.filter(({ stated, found }) => stated !== found).length,
      atMost: 0,
      detail: counts.map(({ status, found }) => `${found} ${status}`).join(", "),
    },
  ];
}

function matching(pocket: Pocket, rows: ListRow[], catalogued: Set<unknown>): Figure[] {
  const entries = rows.map(({ title }) =>
    findEntry(pocket, findListRow(pocket, "notion", rowKey({ title, watch: {} }))!.item_id)!
  );
  const total = rows.filter(({ mal_id }) => catalogued.has(mal_id)).length;
  const right = entries.filter(({ media }, at) => media?.mal_id === rows[at].mal_id).length;
  const wrong = entries.filter(({ media }) => media).length - right;
  return [
    { measure: "matched rightly", value: right / total, unit: "%", atLeast: 0.97, detail: `${right} of ${total}` },
    { measure: "wrongly accepted", value: wrong / total, unit: "%", atMost: 0.005, detail: `${wrong} of ${total}` },
    { measure: "left for review", value: entries.filter(({ review_id }) => review_id).length },
  ];
}

async function secondRun(pocket: Pocket, file: ListFile): Promise<Figure> {
  const entries = (): Set<string> => new Set(listShelf(pocket).map((entry) => JSON.stringify(entry)));
  const before = entries();
  await importAnimeList(pocket, file);
  return { measure: "entries that a second run changes", value: entries().symmetricDifference(before).size, atMost: 0 };
}

async function scratchFolder(): Promise<{ path: string } & AsyncDisposable> {
  const path = await Deno.makeTempDir({ prefix: "tasca-bench-" });
  return { path, [Symbol.asyncDispose]: () => Deno.remove(path, { recursive: true }) };
}
