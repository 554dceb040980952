import type { Figure } from "../figure.ts";

export interface Overlap {
  /** Null when nothing was found. */
  precision: number | null;
  /** Null when there was nothing to find. */
  recall: number | null;
  f1: number;
}

const WORD = /[\p{L}\p{N}_]+/gu;

export function wordsOf(text: string): string[] {
  return text.match(WORD) ?? [];
}

/** How two lists overlap, counting repeats. */
export function overlapOf(found: string[], expected: string[]): Overlap {
  const left = Map.groupBy(expected, (entry) => entry);
  const shared = found.filter((entry) => left.get(entry)?.pop() !== undefined).length;
  return {
    precision: found.length ? shared / found.length : null,
    recall: expected.length ? shared / expected.length : null,
    f1: shared && 2 * shared / (found.length + expected.length),
  };
}

/** The mean of the values that are not null. */
export function mean(values: (number | null)[]): number {
  const known = values.filter((value) => value !== null);
  return known.reduce((sum, value) => sum + value, 0) / known.length;
}

/** One measure over all pages, with its target, and again over only the pages that were held back from tuning. */
export function overallAndHeldBack<Row extends { heldBack: boolean }>(
  measure: string,
  atLeast: number,
  rows: Row[],
  score: (rows: Row[]) => number,
): Figure[] {
  const heldBack = rows.filter((row) => row.heldBack);
  return [
    { measure, value: score(rows), atLeast, detail: `${rows.length} pages` },
    { measure: `${measure}, held-back sites`, value: score(heldBack), detail: `${heldBack.length} pages` },
  ];
}
