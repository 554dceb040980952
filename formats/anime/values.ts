import type { AnimeMedia } from "../../model/anime.ts";
import { type Status, STATUSES } from "../../model/shelf.ts";
import { columnName } from "../table.ts";
import { FORMAT_WORDS, STATUS_WORDS } from "./words.ts";

const STATUS_BY_WORD = new Map(
  STATUSES.flatMap((status) => STATUS_WORDS[status].map((word) => [columnName(word), status])),
);
/** `12`, `12.0`, `Ep. 12` or `12/24`, but not `50%`. */
const COUNT = /^(?:ep\w{0,7}\.? ?)?(\d{1,5})(?:[.,]0{1,4})?(?: ?(?:\/|of) ?[\d?]{1,5}| ep\w{0,7})?$/i;
const THOUSANDS = /(?<=^\d{1,2})[., ](?=\d{3}(?!\d))/;
const YEAR = /\b(?:19|20)\d\d\b/;

export function statusOf(text: string): Status | undefined {
  return STATUS_BY_WORD.get(columnName(text));
}

export function formatOf(text: string): string | undefined {
  return FORMAT_WORDS.get(columnName(text));
}

export function countOf(text: string): number | undefined {
  const digits = COUNT.exec(text.normalize("NFKC").replace(THOUSANDS, ""))?.[1];
  return digits === undefined ? undefined : Number(digits);
}

export function yearOf(text: string): number | undefined {
  return Number(YEAR.exec(text.normalize("NFKC"))?.[0]) || undefined;
}

export function idOf(text: string): number | undefined {
  // AniList's ids are 32-bit, and it refuses a whole query for one that is larger.
  return Number.isInteger(Number(text)) && Number(text) > 0 && Number(text) < 2 ** 31 ? Number(text) : undefined;
}

export function commaList(text: string): string[] {
  return text.split(",").map((part) => part.trim()).filter(Boolean);
}

/** An AniList entry of which only what a list or the offline index says is known. */
export function partialMedia(anilist_id: number, known: Partial<AnimeMedia>): AnimeMedia {
  return {
    anilist_id,
    mal_id: known.mal_id ?? null,
    type: known.format === "MANGA" ? "MANGA" : "ANIME",
    english: known.english || null,
    romaji: known.romaji || null,
    native: known.native || null,
    synonyms: known.synonyms ?? [],
    cover: known.cover || null,
    format: known.format ?? null,
    source: null,
    year: known.year ?? null,
    country: null,
    studios: known.studios ?? [],
    genres: known.genres ?? [],
    episodes: known.episodes || null,
    score: null,
    popularity: null,
    description: null,
    prequel_ids: [],
    sequel_ids: [],
    partial: true,
  };
}
