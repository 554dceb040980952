import type { Skipped } from "../../model/import_report.ts";

export interface Passage {
  text: string;
  note?: string;
  color?: string;
  added?: string;
}

/** One entry of another program's export. Dates are as the file spells them until `settleDates` has run. */
export interface Bookmark {
  url?: string;
  /** The body of an entry that is a note, not a link. */
  text?: string;
  title?: string;
  /** The program lets people name what they save, so loading the page must not rename it. */
  ownTitle?: boolean;
  added?: string;
  published?: string;
  author?: string;
  language?: string;
  /** What the page says of itself, as opposed to the person's `notes`. */
  description?: string;
  notes?: string[];
  tags?: string[];
  /** Each is a path, outermost folder first. */
  folders?: string[][];
  read?: boolean;
  archived?: boolean;
  favorite?: boolean;
  highlights?: Passage[];
  /** The page as the program saved it. */
  html?: string;
  plainText?: string;
  /** What names its files elsewhere in the same zip. */
  slug?: string;
  /** Why it cannot be imported. */
  fault?: string;
}

export interface BookmarkFile {
  source: string;
  entries: Bookmark[];
  /** Parts of the file that gave no entry. */
  skipped?: Skipped[];
  warnings?: string[];
}

export interface NamedBytes {
  name: string;
  bytes: Uint8Array;
}

export const MOST_ENTRIES = 2_000_000;
