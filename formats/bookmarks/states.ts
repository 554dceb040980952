import type { Bookmark } from "./bookmark.ts";

const FINISHED: Bookmark = { read: true, archived: true };
const STATES = new Map<string, Bookmark>([
  ["unread", {}],
  ["archive", FINISHED],
  ["archived", FINISHED],
  ["read archive", FINISHED],
  ["read", { read: true }],
  ["starred", { favorite: true }],
  ["liked", { favorite: true }],
]);

export function stateOf(word = ""): Bookmark | undefined {
  return STATES.get(word.toLowerCase());
}

/** Pocket and Instapaper list their built-in states as if they were folders. */
export function folderOrState(name?: string): Bookmark {
  return stateOf(name) ?? { folders: name ? [[name]] : [] };
}
