import { type Entry, writeEntries } from "../../../store/search/entries.ts";
import { sourcesOf } from "../../../store/search/sources.ts";
import { isStale, staleCount, staleSeqs, writeIfFree } from "../../../store/search/stale.ts";
import type { Scope } from "../../../store/scope.ts";
import { EntryMaker } from "./entry.ts";

/** How much to index in one transaction. */
export interface Slice {
  items: number;
  words: number;
}

/** Short enough to leave requests answered. */
const SHORT: Slice = { items: 128, words: 8000 };
/** For when nothing else is waiting: longer slices make fewer segments to merge. */
export const LONG: Slice = { items: 4000, words: 400_000 };
/** A backlog of this many items is cleared before a search. A longer one is left to the background. */
const WORTH_WAITING_FOR = 2000;
const LOCK_WAIT_MS = 500;

/** Indexes some stale items, the last changed first. Returns false if there were none. */
export function indexSlice(scope: Scope, slice: Slice = SHORT): boolean {
  if (!staleSeqs(scope, 1).length) return false;
  // Read under the write lock, so that no change can fall between reading an item and clearing its mark.
  scope.db.transaction(() => index(scope, staleSeqs(scope, slice.items), slice.words));
  return true;
}

/** Brings the owner's index fully up to date, however long that takes. */
export function indexAll(scope: Scope): void {
  while (indexSlice(scope, LONG));
}

export function indexItem(scope: Scope, seq: number): void {
  if (isStale(scope, seq)) scope.db.transaction(() => index(scope, [seq], Infinity));
}

/** Indexes the latest changes, unless the database cannot be written just now. Says whether it could. */
export function indexLatest(scope: Scope): boolean {
  return !staleSeqs(scope, 1).length || writeIfFree(scope.db, LOCK_WAIT_MS, () => indexSlice(scope));
}

/** Readies the index for a search without holding up other requests. Returns how many items are still not in it. */
export async function catchUp(scope: Scope): Promise<number> {
  let left = staleCount(scope);
  // Bounded, because an import may be adding items as fast as they are indexed.
  for (let owed = left > WORTH_WAITING_FOR ? 1 : left; owed > 0 && left > 0 && indexLatest(scope);) {
    const before = left;
    left = staleCount(scope);
    owed -= Math.max(1, before - left);
    if (left && owed > 0) {
      await new Promise((resume) => setTimeout(resume));
      left = staleCount(scope);
    }
  }
  return left;
}

function index(scope: Scope, seqs: number[], mostWords: number): void {
  const maker = new EntryMaker();
  const entries: Entry[] = [];
  let words = 0;
  for (const source of sourcesOf(scope, seqs)) {
    const entry = maker.entryOf(source);
    entries.push(entry);
    if ((words += entry.length) >= mostWords) break;
  }
  writeEntries(scope, entries, maker.words);
}
