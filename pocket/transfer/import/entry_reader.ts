import type { Bookmark, BookmarkFile } from "../../../formats/bookmarks/bookmark.ts";
import { type BookmarkRequest, readBookmarks } from "../../../formats/bookmarks/read.ts";
import { type Entry, prepare } from "./prepare.ts";

const BATCH = 2000;
/** A batch of saved pages ends early, so that progress shows and cancelling is quick. */
const BATCH_MS = 200;

export type Contents = Omit<BookmarkFile, "entries"> & { total: number };

export type EntryReader = {
  open(request: BookmarkRequest): Promise<Contents | null>;
  /** Some entries, starting at `from`. */
  next(from: number): Promise<Entry[]>;
};

/** Holds a parsed file and hands it over in batches. */
export function entryReader(): EntryReader {
  let bookmarks: Bookmark[] = [];
  let deepest = 0;
  return {
    async open(request): Promise<Contents | null> {
      const file = await readBookmarks(request);
      if (!file) return null;
      const { entries, ...about } = file;
      [bookmarks, deepest] = [entries, request.limits.nesting_depth];
      return { ...about, total: entries.length };
    },
    async next(from): Promise<Entry[]> {
      const batch: Entry[] = [];
      const until = performance.now() + BATCH_MS;
      for (const bookmark of bookmarks.slice(from, from + BATCH)) {
        batch.push(await prepare(bookmark, deepest));
        if (performance.now() > until) break;
      }
      return batch;
    },
  };
}
