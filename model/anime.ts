import type { AnimeFinding } from "./finding.ts";

export type MediaType = "ANIME" | "MANGA";

/** One AniList entry. `format` and `source` keep AniList's words, such as `TV_SHORT` and `LIGHT_NOVEL`. */
export interface AnimeMedia {
  anilist_id: number;
  mal_id: number | null;
  type: MediaType;
  english: string | null;
  romaji: string | null;
  native: string | null;
  synonyms: string[];
  /** The address of the cover picture. */
  cover: string | null;
  format: string | null;
  source: string | null;
  year: number | null;
  /** ISO 3166-1 alpha-2. */
  country: string | null;
  studios: string[];
  genres: string[];
  episodes: number | null;
  /** AniList's average, from 0 to 100. */
  score: number | null;
  popularity: number | null;
  /** Plain text. */
  description: string | null;
  prequel_ids: number[];
  sequel_ids: number[];
  /** Known only from the offline index: names, ids, year and format. `mediaByIds` fills in the rest. */
  partial?: true;
}

export function displayTitle(media: AnimeMedia): string {
  return media.english ?? media.romaji ?? media.native ?? `AniList ${media.anilist_id}`;
}

/** What is known of a title besides its name. These tell namesakes apart. */
export interface TitleHints {
  year?: number;
  /** Without it, an anime is preferred to a manga of the same name. */
  type?: MediaType;
  /** In AniList's words, such as `TV` or `MOVIE`. */
  format?: string;
  episodes?: number;
  /** Other names or readings of the same title, tried in turn when it is not accepted. */
  alternatives?: string[];
  /** The name ends in an ellipsis or runs off the screen, so a longer one may be meant. */
  cut_off?: boolean;
}

export interface TitleQuery extends TitleHints {
  title: string;
  /** The text may be no title at all, so only the very same name counts, and little is spent on looking. */
  guess?: boolean;
  /** Someone wrote it in passing. Unlike a catalogue, they call a remake by the original's bare name. */
  casual?: boolean;
}

export interface TitleMatch {
  /** `waiting`: AniList could not be asked, and the offline index was not enough. */
  state: "accepted" | "review" | "waiting";
  /** Set exactly when the match is accepted. */
  media: AnimeMedia | null;
  /** From 0 to 1: how like the best candidate's name the title is. */
  similarity: number;
  /** Best first. */
  candidates: AnimeMedia[];
  /** Why it is not accepted. */
  reason?: string;
  /** How long AniList asked us to wait. */
  retryAfterMs?: number;
}

/** A title as an extractor saw it, with what the matcher needs. */
export interface TitleSighting extends AnimeFinding {
  hints?: TitleHints;
}

/** Why a title is not accepted. */
export const TITLE_REASONS = {
  unconfirmed: "This title has not been checked against AniList yet.",
  waiting: "AniList could not be reached. Tasca will check this title later.",
  unknown: "AniList has no title like this one.",
  unsure: "Not sure about this title.",
  namesakes: "Several titles have this name.",
  otherPart: "This may be another season, film or remake of the title found.",
  otherType: "Only the anime was found where the manga was meant, or the other way round.",
  cutOff: "This title is cut off.",
} as const;
