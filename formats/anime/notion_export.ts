import { type AnimeMedia, displayTitle } from "../../model/anime.ts";
import type { ShelfEntry } from "../../model/shelf.ts";
import { csvRow } from "../csv_writer.ts";

const HEADER = [
  "English Title",
  "Romaji Title",
  "Cover",
  "Format",
  "Source",
  "Debut Year",
  "Status",
  "Country",
  "Studios",
];
const INITIALS = ["TV", "OVA", "ONA"];
const STATUS_WORDS: Record<string, string> = {
  plan_to_watch: "Not Started",
  watching: "Watching",
  completed: "Completed",
  on_hold: "On Hold",
  dropped: "Dropped",
};
const OWN_HEADER = ["Score", "Episodes Seen", "AniList ID", "MAL ID"];
const countries = new Intl.DisplayNames("en", { type: "region" });

type Row = (string | number | null | undefined)[];

/** A CSV that Notion imports as a database, with one row for each AniList id. */
export function notionCsv(entries: { media: AnimeMedia; status: string }[]): string {
  const unique = new Map(entries.map((entry) => [entry.media.anilist_id, entry]));
  return csv(HEADER, [...unique.values()].map(({ media, status }) => cellsOf(displayTitle(media), media, status)));
}

/** The same for the whole shelf, with more columns, so that importing it gives the shelf back. */
export function notionShelfCsv(entries: ShelfEntry[]): string {
  const rows = entries.map(({ title, media, format, year, status, score, progress, mal_id }) => [
    ...cellsOf(title, media ?? { format, year }, status),
    ...[score, progress, media?.anilist_id, mal_id],
  ]);
  return csv([...HEADER, ...OWN_HEADER], rows);
}

function cellsOf(title: string, media: Partial<AnimeMedia>, status: string): Row {
  return [
    title,
    media.romaji,
    media.cover,
    inWords(media.format),
    inWords(media.source),
    media.year,
    STATUS_WORDS[status],
    media.country && countries.of(media.country),
    media.studios?.join(", "),
  ];
}

function csv(header: string[], rows: Row[]): string {
  return [header, ...rows.sort(([a], [b]) => String(a).localeCompare(String(b), "en"))].map(csvRow).join("");
}

/** `TV_SHORT` reads `TV Short`, and `LIGHT_NOVEL` reads `Light Novel`. */
function inWords(constant?: string | null): string {
  const words = constant?.split("_") ?? [];
  return words.map((word) => INITIALS.includes(word) ? word : word[0] + word.slice(1).toLowerCase()).join(" ");
}
