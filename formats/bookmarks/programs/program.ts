import type { BookmarkFile } from "../bookmark.ts";

/** One program's JSON export. */
export interface Program {
  source: string;
  matches(root: unknown): boolean;
  /** `deepest` bounds how far a folder's parents are followed. */
  read(root: unknown, deepest: number): Pick<BookmarkFile, "entries" | "warnings">;
}
