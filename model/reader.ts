import type { ThreadEntry } from "./document.ts";
import type { ItemSummary } from "./item.ts";
import type { Highlight } from "./organising.ts";

/** A part of an item's content, as the reader lays it out. */
export type Passage =
  | { type: "prose"; markdown: string }
  | { type: "code"; code: string; language: string | null }
  | { type: "cue"; clock: string; seconds: number; markdown: string }
  | { type: "post" } & ThreadEntry;

/** A stretch of a text, from `start` up to but not including `end`. */
export interface Span {
  start: number;
  end: number;
}

/** A highlight and where it is in the text. One whose words are no longer there has no span. */
export interface PlacedHighlight extends Highlight {
  span: Span | null;
}

export interface HighlightedItem {
  item: ItemSummary;
  highlights: Highlight[];
}

export interface ItemInProgress extends ItemSummary {
  /** How far it has been read, from 0 to 1. */
  progress: number;
}
