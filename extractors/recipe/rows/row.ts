import type { Box, Line } from "../../../model/reading.ts";
import { normalise, withoutBullet } from "../line/tidy.ts";
import { repairMisreadings } from "./misreadings.ts";

/** A piece of text on the screen: a line, several lines joined, or one entry of a list that runs along a line. */
export interface Row {
  /** As it was read, emoji and bullets included. */
  raw: string;
  /** Tidied and repaired. */
  text: string;
  box: Box;
  /** The height of one line of its text. */
  size: number;
  confidence: number;
  /** It had a bullet, an emoji or a number in front, or was cut from a list. */
  marked: boolean;
  /** A number in it may have been misread. */
  doubtful: boolean;
}

/** What rows are read against. */
export interface Page {
  typed: boolean;
  /** Where lines wrap. Infinity for typed text, whose line ends are its author's. */
  margin: number;
}

const WEAK_DIGIT = 0.5;
/** The grade of a flour, or the cocoa in a chocolate. */
const PART_OF_A_NAME = /^(?:00|\(?(?:\d\d-)?[5-9]\d%\)?,?)$/;
const DIGIT = /\d/;

export function rowOf({ text: raw, box, confidence, words = [] }: Line, typed: boolean): Row {
  const row = reworded(
    { raw, text: raw, box, size: box.height, confidence, marked: false, doubtful: false },
    raw,
    typed,
  );
  // A first word that repair took for an emoji is no longer part of the amount.
  const lostFirst = row.text === withoutBullet(normalise(raw.slice(raw.indexOf(" ") + 1 || raw.length)));
  const kept = lostFirst && raw.startsWith(words[0]?.text) ? words.slice(1) : words;
  const weak = kept.some((word) =>
    !PART_OF_A_NAME.test(word.text) && (word.doubtful || (DIGIT.test(word.text) && word.confidence < WEAK_DIGIT))
  );
  return { ...row, doubtful: row.doubtful || weak };
}

/** A row in the same place with other words. */
export function reworded(row: Row, raw: string, typed: boolean): Row {
  const normal = normalise(raw);
  const bare = withoutBullet(normal);
  const { text, guessed } = typed ? { text: bare, guessed: false } : repairMisreadings(bare);
  return { ...row, raw: raw.trim(), text, marked: bare !== normal, doubtful: row.doubtful || guessed };
}

export function joined(first: Row, second: Row, separator = " "): Row {
  const x = Math.min(first.box.x, second.box.x);
  const y = Math.min(first.box.y, second.box.y);
  const width = Math.max(right(first), right(second)) - x;
  const height = Math.max(bottom(first), bottom(second)) - y;
  return {
    raw: `${first.raw} ${second.raw}`,
    text: `${first.text}${separator}${second.text}`.trim(),
    box: { x, y, width, height },
    size: Math.max(first.size, second.size),
    confidence: Math.min(first.confidence, second.confidence),
    marked: first.marked,
    doubtful: first.doubtful || second.doubtful,
  };
}

type Placed = { box: Box };

export function right({ box }: Placed): number {
  return box.x + box.width;
}

export function bottom({ box }: Placed): number {
  return box.y + box.height;
}

/** The blank between two rows, in lines of the smaller type. */
export function gapBetween(upper: Row, lower: Row): number {
  return (lower.box.y - bottom(upper)) / Math.min(upper.size, lower.size);
}

export function sideBySide(a: Placed, b: Placed): boolean {
  const shared = Math.min(bottom(a), bottom(b)) - Math.max(a.box.y, b.box.y);
  return shared > 0.4 * Math.min(a.box.height, b.box.height) && !inOneColumn(a, b);
}

export function inOneColumn(a: Placed, b: Placed): boolean {
  const shared = Math.min(right(a), right(b)) - Math.max(a.box.x, b.box.x);
  return shared > 0.25 * Math.min(a.box.width, b.box.width);
}

/** Whether `upper` ended because the first word of `lower` would not fit before `margin`. */
export function ranOutOfRoom(upper: Row, lower: Row, margin: number): boolean {
  const nextWord = (lower.raw.split(" ")[0].length + 1) * lower.box.width / lower.raw.length;
  return Math.abs(gapBetween(upper, lower)) < 0.7 && right(upper) + nextWord > margin;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? 0;
}
