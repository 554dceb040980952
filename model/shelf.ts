import { z } from "zod";
import type { AnimeMedia } from "./anime.ts";

export const STATUSES = ["watching", "completed", "plan_to_watch", "on_hold", "dropped"] as const;
export type Status = typeof STATUSES[number];

export const WatchSchema = z.object({
  status: z.enum(STATUSES),
  progress: z.number().int().min(0).max(100_000).describe("Episodes seen."),
  score: z.number().min(0).max(10).nullable().describe("The person's own score, out of 10. Null or 0 is none."),
});
/** What a person says of a title. */
export type Watch = z.output<typeof WatchSchema>;
export type WatchField = keyof Watch;
export const WATCH_FIELDS: readonly WatchField[] = ["status", "progress", "score"];
export const UNWATCHED: Watch = { status: "plan_to_watch", progress: 0, score: null };

/** One title on the shelf. Its id is its item's. */
export interface ShelfEntry extends Watch {
  id: string;
  title: string;
  /** The person changed the title. */
  renamed: boolean;
  /** Null until it is matched with AniList. */
  media: AnimeMedia | null;
  mal_id: number | null;
  /** These three come from AniList, or else from the list that brought the entry. */
  format: string | null;
  year: number | null;
  episodes: number | null;
  /** The fields that the person set in Tasca, which an import leaves alone. */
  edited: WatchField[];
  /** A list brought it, and it has yet to be looked up. */
  waiting: boolean;
  /** The finding that asks which title it is. */
  review_id: string | null;
  has_preview: boolean;
  created_at: string;
  trashed_at: string | null;
}

/** Most lists say that a title is completed without counting its episodes. */
export function episodesSeen({ status, progress, episodes }: ShelfEntry): number {
  return progress || (status === "completed" && episodes) || 0;
}

export const TITLE_LANGUAGES = ["english", "romaji", "native"] as const;
export type TitleLanguage = typeof TITLE_LANGUAGES[number];

export function titleIn(language: TitleLanguage, { title, renamed, media }: ShelfEntry): string {
  return !renamed && media?.[language] || title;
}

const SHELF_SORTS = ["added", "title", "score", "average", "year"] as const;

export const ShelfQuerySchema = z.object({
  q: z.string().max(300).optional().describe("Part of any of a title's names."),
  status: z.enum(STATUSES).optional(),
  genre: z.string().optional(),
  format: z.string().optional().describe("In AniList's words, such as `TV` or `MOVIE`."),
  year: z.coerce.number().int().optional(),
  studio: z.string().optional(),
  sort: z.enum(SHELF_SORTS).default("added").describe("`score` is the person's own, and `average` is AniList's."),
});
export type ShelfQuery = z.output<typeof ShelfQuerySchema>;

/** How a person likes the shelf shown. */
export interface ShelfLook {
  titles: TitleLanguage;
  /** A series' seasons stand together. */
  grouped: boolean;
}

/** How many entries have each value. */
export type Tally<Value = string> = [value: Value, count: number][];

export interface ShelfCounts {
  total: number;
  episodes: number;
  mean_score: number | null;
  statuses: Tally<Status>;
  /** For each whole score from 1 to 10. */
  scores: Tally<number>;
  genres: Tally;
  formats: Tally;
  years: Tally<number>;
  studios: Tally;
}
