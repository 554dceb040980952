import type { Database } from "../database.ts";
import type { IndexPart } from "./entries.ts";

/** Counting stops here, so that saving a note does not rewrite the page of every common word in it. */
const COMMON = 16;
/** Sorts after every character. */
const END = "\u{10FFFF}";

export function addWords(db: Database, part: number, uses: Map<string, number>): void {
  db.run(
    `INSERT INTO search_words (part, word, uses) SELECT ?, key, min(value, ${COMMON}) FROM json_each(?) WHERE true
     ON CONFLICT DO UPDATE SET uses = min(uses + excluded.uses, ${COMMON}) WHERE uses < ${COMMON}`,
    part,
    `{${Array.from(uses, ([word, count]) => `${JSON.stringify(word)}:${count}`).join()}}`,
  );
}

/** The owner's words that start so, common and short ones first. A word may outlive the items that had it. */
export function wordsStarting({ db, part }: IndexPart, start: string, limit = -1): string[] {
  return db.column(
    "SELECT word FROM search_words WHERE part = ? AND word >= ? AND word < ? ORDER BY uses DESC, length(word) LIMIT ?",
    ...[part, start, start + END, limit],
  );
}

/** The owner's words that start so and are from `shortest` to `longest` characters long. */
export function wordsOfLength({ db, part }: IndexPart, start: string, shortest: number, longest: number): string[] {
  return JSON.parse(
    db.column<string>(
      `SELECT json_group_array(word) FROM search_words
       WHERE part = ? AND word >= ? AND word < ? AND length(word) BETWEEN ? AND ?`,
      ...[part, start, start + END, shortest, longest],
    )[0],
  );
}

/** Those of `candidates` that the owner's items have had, common ones first. */
export function knownWords({ db, part }: IndexPart, candidates: string[]): string[] {
  return db.column(
    "SELECT word FROM json_each(?) CROSS JOIN search_words ON part = ? AND word = value ORDER BY uses DESC",
    JSON.stringify(candidates),
    part,
  );
}
