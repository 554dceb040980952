import { type AnimeMedia, displayTitle } from "../../model/anime.ts";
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

/** A CSV that Notion imports as a database, with one row for each AniList id. */
export function notionCsv(entries: { media: AnimeMedia; status: string }[]): string {
  const unique = new Map(entries.map((entry) => [entry.media.anilist_id, entry]));
  const countries = new Intl.DisplayNames("en", { type: "region" });
  const rows = [...unique.values()].map(({ media, status }) => [
    displayTitle(media),
    media.romaji,
    media.cover,
    inWords(media.format),
    inWords(media.source),
    media.year,
    STATUS_WORDS[status],
    media.country && countries.of(media.country),
    media.studios.join(", "),
  ]);
  return [HEADER, ...rows.sort(([a], [b]) => String(a).localeCompare(String(b), "en"))].map(csvRow).join("");
}

/** `TV_SHORT` reads `TV Short`, and `LIGHT_NOVEL` reads `Light Novel`. */
function inWords(constant: string | null): string {
  const words = constant?.split("_") ?? [];
  return words.map((word) => INITIALS.includes(word) ? word : word[0] + word.slice(1).toLowerCase()).join(" ");
}
