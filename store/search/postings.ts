import type { IndexPart } from "./entries.ts";
import { type Field, phraseQuery, repeatStart, ROWS_PER_ITEM } from "./tokens.ts";

export interface Lookup {
  stems: string[];
  field?: Field;
  /** The last stem may go on. */
  open?: boolean;
  /** Look at this item alone. */
  only?: number;
}

// Long lists cross into JavaScript as one JSON text, which is several times quicker than a row at a time.

/** The rows that hold these stems one after another, in rising order. */
export function rowsWith({ db, part }: IndexPart, { stems, field = "text", open, only }: Lookup): number[] {
  const select = "SELECT json_group_array(rowid) FROM search_index(?)";
  const query = phraseQuery(part, field, stems, open);
  const [rows] = only === undefined ? db.column<string>(select, query) : db.column<string>(
    `${select} WHERE rowid >= CAST(? AS INTEGER) AND rowid < CAST(? AS INTEGER)`,
    ...[query, only * ROWS_PER_ITEM, (only + 1) * ROWS_PER_ITEM],
  );
  return JSON.parse(rows);
}

/** How many items hold these stems one after another. Counting stops at `most`. */
export function countWith({ db, part }: IndexPart, { stems, field = "text" }: Lookup, most = -1): number {
  const query = phraseQuery(part, field, stems);
  return db.column<number>("SELECT count(*) FROM (SELECT 1 FROM search_index(?) LIMIT ?)", query, most)[0];
}

/** The rows in which a stem counts more than once, by how much. */
export function repeatsOf({ db, part }: IndexPart, stem: string): { weight: number; rows: number[] }[] {
  const start = repeatStart(part, stem);
  return db.all<{ term: string; rows: string }>(
    `SELECT term, (SELECT json_group_array(rowid) FROM search_index('"' || term || '"')) AS rows
     FROM search_tokens WHERE term >= ? AND term <= ?`,
    `${start}0`,
    `${start}:`,
  ).map(({ term, rows }) => ({ weight: Number(term.slice(start.length)), rows: JSON.parse(rows) }));
}
