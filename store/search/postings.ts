import type { IndexPart } from "./entries.ts";
import { type Field, phraseQuery, repeatStart, rowOf } from "./tokens.ts";

export interface Lookup {
  stems: string[];
  field?: Field;
  /** The last stem may go on. */
  open?: boolean;
  /** Look at this item alone. */
  only?: number;
  /** Look at this item and later ones. */
  from?: number;
}

/** Numbers are bound as reals, which FTS5 does not take for bounds. */
const INTEGER = "CAST(? AS INTEGER)";

// Long lists cross into JavaScript as one JSON text, which is several times quicker than a row at a time.

/** The rows that hold these stems one after another, in rising order. */
export function rowsWith(
  { db, part }: IndexPart,
  { stems, field = "text", open, only, from = only }: Lookup,
): number[] {
  const select = "SELECT json_group_array(rowid) FROM search_index(?)";
  const query = phraseQuery(part, field, stems, open);
  const end = only === undefined ? Number.MAX_SAFE_INTEGER : rowOf(only + 1);
  // SQLite tests the bounds again on every row, so they are left out when there are none.
  const [rows] = from
    ? db.column<string>(`${select} WHERE rowid >= ${INTEGER} AND rowid < ${INTEGER}`, query, rowOf(from), end)
    : db.column<string>(select, query);
  return JSON.parse(rows);
}

/** How many items hold these stems one after another. Counting stops at `most`. */
export function countWith({ db, part }: IndexPart, { stems, field = "text" }: Lookup, most = -1): number {
  const query = phraseQuery(part, field, stems);
  const sql = `SELECT count(*) FROM (SELECT 1 FROM search_index(?) LIMIT ${INTEGER})`;
  return db.column<number>(sql, query, most)[0];
}

/** The rows, of item `from` and later, in which a stem counts more than once, by how much. */
export function repeatsOf({ db, part }: IndexPart, stem: string, from: number): { weight: number; rows: number[] }[] {
  const start = repeatStart(part, stem);
  return db.all<{ term: string; rows: string }>(
    `SELECT term, (SELECT json_group_array(rowid) FROM search_index('"' || term || '"') WHERE rowid >= ${INTEGER}) AS rows
     FROM search_tokens WHERE term >= ? AND term <= ?`,
    rowOf(from),
    `${start}0`,
    `${start}:`,
  ).map(({ term, rows }) => ({ weight: Number(term.slice(start.length)), rows: JSON.parse(rows) }));
}
