import type { Database } from "../database.ts";
import type { Scope } from "../scope.ts";
import { type Field, GAP, repeatStart, rowOf, tokenStart } from "./tokens.ts";
import { addWords } from "./words.ts";

/** One owner's part of the index, with the totals that ranking needs. */
export interface IndexPart {
  db: Database;
  part: number;
  items: number;
  words: number;
  /** Goes up with each write of entries. */
  revision: number;
  /** Goes up whenever entries are deleted. */
  removals: number;
}

/** An item as the index holds it. */
export interface Entry {
  seq: number;
  /** For each field, its passages as lists of stems. */
  passages: Record<Field, string[][]>;
  /** How much each stem counts. */
  weights: Map<string, number>;
  /** In words, stop words left out. */
  length: number;
  titleLength: number;
  facets: string[];
}

/** An owner with nothing indexed gets part 0, which no token has. */
export function indexPart({ db, owner }: Scope): IndexPart {
  const row = db.get<IndexPart>("SELECT * FROM search_parts WHERE owner = ?", owner);
  return { part: 0, items: 0, words: 0, revision: 0, removals: 0, ...row, db };
}

/** Replaces these items' entries. `words` says how often each written word occurs in them. */
export function writeEntries(scope: Scope, entries: Entry[], words: Map<string, number>): void {
  const { db, owner } = scope;
  db.transaction(() => {
    const seqs = JSON.stringify(entries.map(({ seq }) => seq));
    const old = db.all<{ row: number; words: number }>(
      "SELECT row, words FROM json_each(?) CROSS JOIN search_entries ON seq = value ORDER BY row",
      seqs,
    );
    const { part, revision } = db.get<IndexPart>(
      `INSERT INTO search_parts (owner, items, words, revision) VALUES (?, ?, ?, 1) ON CONFLICT DO UPDATE
       SET items = items + excluded.items, words = words + excluded.words, revision = revision + 1
       RETURNING part, revision`,
      owner,
      entries.length - old.length,
      entries.reduce((sum, { length }) => sum + length, 0) - old.reduce((sum, { words }) => sum + words, 0),
    )!;
    db.run("DELETE FROM search_stale WHERE seq IN (SELECT value FROM json_each(?))", seqs);
    addWords(db, part, words);
    for (const { seq, length, titleLength, facets } of entries) {
      db.run(
        `INSERT INTO search_entries (seq, part, words, row, revision, facets) VALUES (?, ?, ?, ?, ?, ?)
         ON CONFLICT DO UPDATE
         SET words = excluded.words, row = excluded.row, revision = excluded.revision, facets = excluded.facets`,
        ...[seq, part, length, rowOf(seq, length, titleLength), revision, JSON.stringify(facets)],
      );
    }
    // Last, and in rising order, because FTS5 writes out a new segment whenever a rowid goes down.
    for (const { row } of old) db.run("DELETE FROM search_index WHERE rowid = CAST(? AS INTEGER)", row);
    for (const entry of entries.toSorted((a, b) => a.seq - b.seq)) {
      const row = rowOf(entry.seq, entry.length, entry.titleLength);
      db.run("INSERT INTO search_index (rowid, tokens) VALUES (CAST(? AS INTEGER), ?)", row, tokensOf(part, entry));
    }
  });
}

function tokensOf(part: number, { passages, weights }: Entry): string {
  const runs = Object.entries(passages).flatMap(([field, stemLists]) => {
    const start = tokenStart(part, field as Field);
    return stemLists.filter((stems) => stems.length).map((stems) => start + stems.join(` ${start}`));
  });
  let repeats = "";
  for (const [stem, weight] of weights) if (weight > 1) repeats += ` ${repeatStart(part, stem)}${weight}`;
  return runs.join(` ${GAP} `) + repeats;
}

/** The first item whose entry was written after `revision`. */
export function firstChangedSince({ db, part }: IndexPart, revision: number): number | undefined {
  const sql =
    "SELECT min(seq) FROM search_entries INDEXED BY search_entries_by_revision WHERE part = ? AND revision > ?";
  return db.column<number | null>(sql, part, revision)[0] ?? undefined;
}

/** The entries that were written after `revision`, grouped by their facets. */
export function facetsSince({ db, part }: IndexPart, revision: number): { facets: string[]; seqs: number[] }[] {
  const [groups] = db.column<string>(
    `SELECT group_concat('{"facets":' || facets || ',"seqs":[' || seqs || ']}') FROM (
       SELECT facets, group_concat(seq) AS seqs FROM search_entries WHERE part = ? AND revision > ? GROUP BY facets)`,
    ...[part, revision],
  );
  return JSON.parse(`[${groups ?? ""}]`);
}
