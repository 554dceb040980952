import manifest from "../../deno.json" with { type: "json" };
import { importAnimeList } from "../../pocket/anime/import.ts";
import { jobRunner } from "../../pocket/jobs/runner.ts";
import { saveIndexEdition } from "../../store/anilist_cache.ts";
import { listShelf } from "../../store/anime.ts";
import { listJobs } from "../../store/jobs.ts";
import { serveAniList, type Title, TITLES } from "../support/anilist.ts";
import { serve } from "../support/server.ts";

const SHELF_JOBS = ["match_anime_lists", "complete_anime", "follow_anime_decision"];

/** Marks the offline index as filled while it is empty, which saves a second for tests that do not need it. */
export function withoutIndex<Holder>(holder: Holder): Holder {
  saveIndexEdition(holder.pocket.db ?? holder.db, manifest.imports["bangumi-data"]);
  return holder;
}

export function fileOf(text: string | Uint8Array, name = "list.csv") {
  return { name, bytes: typeof text === "string" ? new TextEncoder().encode(text) : text };
}

export function importCsv(pocket, rows: string, options = {}) {
  return importAnimeList(pocket, fileOf(`Name,Status,Score\n${rows}`), options);
}

export function myAnimeList(...entries: Record<string, string | number>[]) {
  const tags = (entry) => Object.entries(entry).map(([tag, value]) => `<${tag}>${value}</${tag}>`).join("\n");
  const anime = entries.map((entry) => `<anime>\n${tags(entry)}\n</anime>`).join("\n");
  return `<?xml version="1.0" encoding="UTF-8" ?>\n<!-- An export -->\n<myanimelist>\n${anime}\n</myanimelist>\n`;
}

/** Each entry as `[title, AniList id, status, score]`, by title. */
export function shelfOf(pocket) {
  return listShelf(pocket).map(({ title, media, status, score }) => [title, media?.anilist_id ?? null, status, score])
    .sort();
}

export function entryNamed(pocket, title: string) {
  return listShelf(pocket).find((entry) => entry.title === title)!;
}

/** Runs the shelf's queued jobs once each, due or not. */
export async function runShelfJobs(pocket) {
  const jobs = SHELF_JOBS.flatMap((kind) => listJobs(pocket, { state: "queued", kind, limit: 1000 }));
  await Promise.all(jobs.map((job) => pocket.use(jobRunner).run(job)));
}

/** Two series of one name, which no name alone can tell apart. */
export const NAMESAKES: Title[] = [
  { id: 9001, idMal: 8001, romaji: "Tsuki no Niwa (1999)", english: "Moon Garden", year: 1999, episodes: 12 },
  { id: 9002, idMal: 8002, romaji: "Tsuki no Niwa (2011)", english: "Moon Garden", year: 2011, episodes: 24 },
];

// deno-fmt-ignore
export const ID = {
  vinland: 101348, vinland2: 136430, mushishi: 457, oddTaxi: 128547, abyss: 97986, lion: 21366, erased: 21234,
  violet: 21827, mob: 21507, horimiya: 124080, edgerunners: 120377, frieren: 154587,
};

/** An AniList whose members recommend, for each id, the ids given. */
export function serveRecommending(recommended: Record<number, number[]>, more: Title[] = []) {
  return serveAniList([...TITLES, ...more].map((title) => ({ ...title, recommended: recommended[title.id] })));
}

/** An Ollama that suggests `titles`. Both they and `down` can be changed at any time. */
export function serveOllama(titles: string[]) {
  const chats: { model: string; format: unknown; messages: { content: string }[] }[] = [];
  const server = serve(async (request) => {
    chats.push(await request.json());
    if (ollama.down) return Response.json({ error: "out of memory" }, { status: 500 });
    const suggestions = ollama.titles.map((title) => ({ title, reason: `${title} is calm.` }));
    return Response.json({ message: { content: JSON.stringify({ suggestions }) } });
  });
  const ollama = {
    ...server,
    chats,
    titles,
    down: false,
    config: { ollama: { base_url: server.url, recs_model: "tiny" } },
  };
  return ollama;
}

/** Does what leads to another page, and waits for it. `waitForNavigation` can take htmx's use of the history for that. */
export async function going(page, action: () => Promise<unknown>) {
  await page.evaluate("window.left = true");
  await action();
  await page.waitForFunction('!window.left && document.readyState === "complete"', { polling: 50 });
}
