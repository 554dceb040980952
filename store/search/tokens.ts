// How the FTS5 table is laid out. It only finds rows: FTS5's own ranking costs microseconds a match, so all that BM25
// needs is put where a plain look-up returns it. Lengths are in the rowid, and repeats are tokens of their own.

/** What a token stands for. Tokens of one field never match those of another. */
const FIELDS = { text: "", title: "t", ingredient: "i", author: "a", site: "s", link: "l" } as const;
export type Field = keyof typeof FIELDS;

/** Stands between two passages, so that no phrase spans them. */
export const GAP = "_";
/** How many rowids belong to one item. Which of them it has is its size: the lengths of its text and its title. */
const ROWS_PER_ITEM = 2 ** 16;
/** Any longer text or title counts as this many words. */
const LONGEST_TEXT = 2 ** 12 - 1;
const LONGEST_TITLE = 2 ** 4 - 1;

export function rowOf(seq: number, length = 0, titleLength = 0): number {
  return seq * ROWS_PER_ITEM + (Math.min(titleLength, LONGEST_TITLE) << 12 | Math.min(length, LONGEST_TEXT));
}

export function lengthOf(size: number): number {
  return size & LONGEST_TEXT;
}

export function titleLengthOf(size: number): number {
  return size >> 12;
}

export function seqOf(row: number): number {
  return Math.floor(row / ROWS_PER_ITEM);
}

/** `seqOf` for a long list. A typed array drops the fraction by itself. */
export function seqsOf(rows: number[]): Uint32Array {
  const seqs = new Uint32Array(rows.length);
  for (let at = 0; at < rows.length; at++) seqs[at] = rows[at] / ROWS_PER_ITEM;
  return seqs;
}

/** Each row's size, which is what is left of it in 16 bits. */
export function sizesOf(rows: number[]): Uint16Array {
  return new Uint16Array(rows);
}

export function tokenStart(part: number, field: Field): string {
  return `${part}${FIELDS[field]}_`;
}

/** With a number after it, the token that says how often an item has a stem. A single use has no such token. */
export function repeatStart(part: number, stem: string): string {
  return `${part}r_${stem}_`;
}

/** An FTS5 query for these stems in a row. With `open`, the last may go on. */
export function phraseQuery(part: number, field: Field, stems: string[], open = false): string {
  const phrase = stems.map((stem) => tokenStart(part, field) + stem).join(" ");
  return `"${phrase.replaceAll('"', '""')}"${open ? "*" : ""}`;
}
