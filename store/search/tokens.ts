// How the FTS5 table is laid out. It only finds rows: FTS5's own ranking costs microseconds a match, so all that BM25
// needs is put where a plain look-up returns it. The length is in the rowid, and repeats are tokens of their own.

/** What a token stands for. Tokens of one field never match those of another. */
export const FIELDS = { text: "", ingredient: "i", author: "a", site: "s", link: "l" } as const;
export type Field = keyof typeof FIELDS;

/** Stands between two passages, so that no phrase spans them. */
export const GAP = "_";
/** How many rowids belong to one item. The last of them stands for this many words or more. */
export const ROWS_PER_ITEM = 2 ** 16;

export function rowOf(seq: number, words: number): number {
  return seq * ROWS_PER_ITEM + Math.min(words, ROWS_PER_ITEM - 1);
}

export function seqOf(row: number): number {
  return Math.floor(row / ROWS_PER_ITEM);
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
