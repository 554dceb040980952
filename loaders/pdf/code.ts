import type { Row } from "./order.ts";

/** A fixed-width letter, in font sizes. */
const LETTER_WIDTH = 0.6;
const WIDEST_LINE = 200;

export function isMonospace(row?: Row): boolean {
  return row?.every(({ monospace }) => monospace) ?? false;
}

/** The rows from `start` that are set wholly in a fixed-width font. One alone may be only the end of a sentence. */
export function listingAt(rows: Row[], start: number): Row[] {
  let end = start;
  while (isMonospace(rows[end])) end++;
  return end - start > 1 ? rows.slice(start, end) : [];
}

/** The rows as text, with the indents, gaps and blank lines that their positions show. */
export function codeOf(rows: Row[]): string {
  const margin = rows.reduce((least, [{ left }]) => Math.min(least, left), Infinity);
  return rows.map((row, index) => {
    const line = row.reduce((before, { text, left, size }) => {
      const column = Math.min(WIDEST_LINE, Math.round((left - margin) / (size * LETTER_WIDTH)));
      return (before && `${before} `).padEnd(column) + text;
    }, "");
    const drop = index > 0 ? row[0].baseline - rows[index - 1][0].baseline : 0;
    return drop > row[0].size * 1.9 ? `\n${line}` : line;
  }).join("\n");
}
