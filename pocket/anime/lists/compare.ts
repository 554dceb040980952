import type { Difference } from "../../../model/anime_list.ts";
import { UNWATCHED, type Watch, WATCH_FIELDS, type WatchField } from "../../../model/shelf.ts";

export interface Comparison {
  changes: Difference[];
  conflicts: Difference[];
}

/** An entry's values, and which of them a list may not change. */
export type Standing = Watch & { edited: readonly WatchField[] };

interface Circumstances {
  /** What the same row said when it was last imported. */
  before?: Partial<Watch>;
  /** The list wins every conflict. */
  overwrite?: boolean;
}

/** Sorts what a list says differently from the shelf into what is taken and what stands as a conflict. */
export function compare(
  shelf: Standing,
  list: Partial<Watch>,
  { before, overwrite }: Circumstances = {},
): Comparison {
  const comparison: Comparison = { changes: [], conflicts: [] };
  for (const field of WATCH_FIELDS) {
    const value = list[field];
    // An empty score or no episodes says nothing, so it never wipes out a value.
    if (!value || value === shelf[field]) continue;
    // Exports write "Not Started" for whatever they know nothing about.
    const stepBack = value === UNWATCHED[field] && before?.[field] !== shelf[field];
    const contested = shelf.edited.includes(field) || before?.[field] === value || stepBack;
    comparison[contested && !overwrite ? "conflicts" : "changes"].push({ field, shelf: shelf[field], list: value });
  }
  return comparison;
}

export function withChanges<Entry extends Watch>(entry: Entry, changes: Difference[]): Entry {
  return { ...entry, ...Object.fromEntries(changes.map(({ field, list }) => [field, list])) };
}
