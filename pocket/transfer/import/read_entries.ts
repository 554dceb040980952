import { serialize } from "node:v8";
import { deflateRawSync } from "node:zlib";
import type { BookmarkFile } from "../../../formats/bookmarks/bookmark.ts";
import { type BookmarkRequest, readBookmarks } from "../../../formats/bookmarks/read.ts";
import { type Entry, prepare } from "./prepare.ts";

/** About as many plain links as can be saved while a page waits. */
const GROUP = 500;
/** An entry with its page counts as this many. */
const PAGE_WEIGHT = 50;

export interface Contents extends Omit<BookmarkFile, "entries"> {
  total: number;
  /** Runs of entries, each saved in one transaction. They are packed, so that those in waiting take little memory. */
  groups: Uint8Array[];
}

/** Does all the slow reading of a file, leaving out its first `done` entries. Null if it is in no known format. */
export async function readEntries(request: BookmarkRequest & { done: number }): Promise<Contents | null> {
  const file = await readBookmarks(request);
  if (!file) return null;
  const { entries, ...about } = file;
  const groups: Uint8Array[] = [];
  for (let next = request.done; next < entries.length;) {
    const group: Entry[] = [];
    for (let weight = 0; weight < GROUP && next < entries.length;) {
      const entry = await prepare(entries[next++], request.limits.nesting_depth);
      weight += (entry.page ? PAGE_WEIGHT : 1) + entry.notes.length + entry.highlights!.length;
      group.push(entry);
    }
    groups.push(new Uint8Array(deflateRawSync(serialize(group), { level: 1 })));
  }
  return { ...about, total: entries.length, groups };
}
