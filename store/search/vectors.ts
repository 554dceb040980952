import type { Scope } from "../scope.ts";

/** A direction, kept twice: coarsely to scan every item, and finely to rank the few that the scan leaves. */
export interface PackedVector {
  signs: Uint8Array;
  vector: Uint8Array;
}

/** What is embedded of an item. */
export interface Gist {
  seq: number;
  text: string;
}

/** Small models read about 256 tokens, and no more than this can be among them. */
const GIST = "trim(title || char(10) || substr(text, 1, 2000), char(10, 32))";
const PART = "(SELECT part FROM search_parts WHERE owner = :owner)";
/** Two ranges, because `<>` cannot use an index and nearly every entry is done. */
const WAITING = `SELECT * FROM (SELECT seq FROM search_entries WHERE part = ${PART} AND model < :model
    ORDER BY model DESC, seq DESC LIMIT :limit)
  UNION ALL SELECT seq FROM search_entries WHERE part = ${PART} AND model > :model LIMIT :limit`;

/** Indexed items whose present text `model` has not embedded, later saves first. */
export function gistsToEmbed({ db, owner }: Scope, model: string, limit: number): Gist[] {
  return db.all(
    `SELECT seq, ${GIST} AS text FROM (${WAITING}) CROSS JOIN items USING (seq) CROSS JOIN item_bodies USING (seq)`,
    { owner, model, limit },
  );
}

/** How many items `gistsToEmbed` could give. Counting stops at `limit`. */
export function countToEmbed({ db, owner }: Scope, model: string, limit = -1): number {
  return db.column<number>(`SELECT count(*) FROM (${WAITING})`, { owner, model, limit })[0];
}

/** Keeps a vector, unless the item has changed or gone while it was being made. Null marks it done with none. */
export function saveVector(
  { db, owner }: Scope,
  model: string,
  { seq, text }: Gist,
  packed: PackedVector | null,
): void {
  db.transaction(() => {
    const [now] = db.column(
      `SELECT ${GIST} FROM items JOIN item_bodies USING (seq) WHERE seq = ? AND owner = ?`,
      seq,
      owner,
    );
    if (now !== text) return;
    db.run("UPDATE search_entries SET model = ? WHERE seq = ?", model, seq);
    db.run("DELETE FROM search_vectors WHERE seq = ?", seq);
    if (packed) {
      db.run("INSERT INTO search_vectors VALUES (?, ?, ?, ?, ?)", seq, owner, model, packed.signs, packed.vector);
    }
  });
}

/** The signs of all the owner's vectors that are `width` bytes long, end to end, in rising order of item. */
export function allSigns({ db, owner }: Scope, model: string, width: number): { seqs: number[]; signs: Uint8Array } {
  const { seqs, signs } = db.get<{ seqs: string; signs: Uint8Array | null }>(
    `SELECT json_group_array(seq) AS seqs, CAST(group_concat(signs, '') AS BLOB) AS signs
     FROM search_vectors INDEXED BY search_vectors_signs WHERE owner = ? AND model = ? AND length(signs) = ?`,
    ...[owner, model, width],
  )!;
  return { seqs: JSON.parse(seqs), signs: signs ?? new Uint8Array() };
}

export function vectorsOf({ db, owner }: Scope, model: string, seqs: number[]): { seq: number; vector: Uint8Array }[] {
  return db.all(
    "SELECT seq, vector FROM json_each(?) CROSS JOIN search_vectors ON seq = value WHERE +owner = ? AND +model = ?",
    ...[JSON.stringify(seqs), owner, model],
  );
}
