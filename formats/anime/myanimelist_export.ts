import { escapeUTF8 } from "entities";
import type { ListRow } from "../../model/anime_list.ts";
import { episodesSeen, type ShelfEntry, type Status, STATUSES } from "../../model/shelf.ts";

const STATUS_WORDS: Record<Status, string> = {
  watching: "Watching",
  completed: "Completed",
  plan_to_watch: "Plan to Watch",
  on_hold: "On-Hold",
  dropped: "Dropped",
};
// deno-fmt-ignore
const TYPES: Record<string, string> = {
  TV: "TV", TV_SHORT: "TV", MOVIE: "Movie", OVA: "OVA", ONA: "ONA", SPECIAL: "Special", MUSIC: "Music",
};
const NO_DATE = "0000-00-00";
const NOT_IN_XML = /[^\P{Cc}\n\t]|[\ufffe\uffff]/gu;

export type MyAnimeListEntry =
  & ShelfEntry
  & Pick<ListRow, "started_on" | "finished_on" | "rewatches" | "comment" | "tags">;

/** The XML that MyAnimeList, AniList and Kitsu import. Every entry needs its `mal_id`. */
export function myAnimeListXml(entries: MyAnimeListEntry[]): string {
  const totals = STATUSES.map((status) => [
    `user_total_${status.replaceAll("_", "")}`,
    entries.filter((entry) => entry.status === status).length,
  ]);
  const info = element("myinfo", {
    user_export_type: 1,
    user_total_anime: entries.length,
    ...Object.fromEntries(totals),
  });
  const anime = entries.map((entry) =>
    element("anime", {
      series_animedb_id: entry.mal_id!,
      series_title: entry.media?.romaji ?? entry.title,
      series_type: TYPES[entry.format ?? ""] ?? "Unknown",
      series_episodes: entry.episodes ?? 0,
      my_watched_episodes: episodesSeen(entry),
      my_start_date: entry.started_on ?? NO_DATE,
      my_finish_date: entry.finished_on ?? NO_DATE,
      my_score: entry.score === null ? 0 : Math.max(1, Math.round(entry.score)),
      my_status: STATUS_WORDS[entry.status],
      my_comments: entry.comment ?? "",
      my_times_watched: entry.rewatches ?? 0,
      my_tags: entry.tags?.join(", ") ?? "",
      // Without this, MyAnimeList passes over the titles that a list already has.
      update_on_import: 1,
    })
  );
  return `<?xml version="1.0" encoding="UTF-8" ?>\n<myanimelist>\n${info}${anime.join("")}</myanimelist>\n`;
}

function element(name: string, fields: Record<string, string | number>): string {
  const lines = Object.entries(fields)
    .map(([tag, value]) => `    <${tag}>${escapeUTF8(String(value).replace(NOT_IN_XML, ""))}</${tag}>\n`);
  return `  <${name}>\n${lines.join("")}  </${name}>\n`;
}
