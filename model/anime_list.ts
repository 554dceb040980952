import type { AnimeMedia } from "./anime.ts";
import type { ImportReport, Skipped } from "./import_report.ts";
import type { Watch, WatchField } from "./shelf.ts";

export type ListFileSource = "notion" | "myanimelist" | "paku";
export type ListSource = ListFileSource | "anilist";

/** One title of a list that was kept elsewhere. What the list does not say is left out. */
export interface ListRow {
  title: string;
  watch: Partial<Watch>;
  /** Its other names. */
  names?: string[];
  mal_id?: number;
  year?: number;
  format?: string;
  episodes?: number;
  /** Where the list gives an AniList id: all that it says of that entry. */
  media?: AnimeMedia;
  /** The list itself was unsure which title this is. */
  doubtful?: boolean;
  tags?: string[];
  comment?: string;
  added_at?: string;
  /** As `2018-04-06`, with zeros for an unknown month or day. */
  started_on?: string;
  finished_on?: string;
  rewatches?: number;
}

export interface AnimeList {
  source: ListSource;
  rows: ListRow[];
  skipped: Skipped[];
  warnings: string[];
}

/** A row as it was last imported, and the entry that it stands for. */
export interface KeptRow {
  source: ListSource;
  key: string;
  item_id: string;
  row: ListRow;
  /** It has yet to be looked up on AniList. */
  waiting: boolean;
}

export interface Difference {
  field: WatchField;
  shelf: Watch[WatchField];
  list: Watch[WatchField];
}

/** `review`: the match is doubtful. `unmatched`: AniList has no such title. `waiting`: it has not been asked yet. */
export type MatchState = "matched" | "review" | "unmatched" | "waiting";

/** What becomes of one row. */
export interface RowOutcome {
  entry: string;
  /** `trashed`: the person removed its entry since it was imported, so it stays in the trash. */
  action: "added" | "updated" | "unchanged" | "trashed";
  match: MatchState;
  /** The title that it is taken for, or most resembles. */
  title: string | null;
  anilist_id: number | null;
  changes: Difference[];
  /** Where the shelf's value stands against the list's. */
  conflicts: Difference[];
}

export interface ListReport extends ImportReport {
  source: ListSource;
  warnings: string[];
  /** How many of the duplicates took a new status, score or progress. */
  updated: number;
  rows: RowOutcome[];
}

export function isConflict({ action, conflicts }: RowOutcome): boolean {
  return action === "trashed" || conflicts.length > 0;
}
