import { messageOf } from "../../model/errors.ts";
import type { Database } from "../database.ts";

/** Queries that count what should not be, by what they mean. */
const FAULTS: Record<string, string> = {
  "Items missing from the index": `SELECT count(*) FROM items WHERE seq NOT IN (SELECT seq FROM search_stale)
    AND NOT EXISTS (SELECT 1 FROM search_entries AS entry JOIN search_index ON search_index.rowid = entry.row
                    WHERE entry.seq = items.seq)`,
  "Index rows that belong to no item": `SELECT count(*) FROM search_index
    WHERE rowid NOT IN (SELECT row FROM search_entries JOIN items USING (seq))`,
  "Owners whose index totals are wrong": `SELECT count(*) FROM search_parts AS totals
    WHERE (items, words) <> (SELECT count(*), total(words) FROM search_entries WHERE part = totals.part)`,
};

/** What is wrong with the index, for all owners. */
export function indexFaults(db: Database): string[] {
  try {
    db.run("INSERT INTO search_index (search_index) VALUES ('integrity-check')");
    return Object.entries(FAULTS).flatMap(([fault, sql]) => {
      const [count] = db.column<number>(sql);
      return count ? [`${fault}: ${count}.`] : [];
    });
  } catch (error) {
    return [`The index cannot be read (${messageOf(error)}).`];
  }
}

/** Empties the index of words for all owners and marks every item stale. Vectors are slow to make, so they stay. */
export function resetIndex(db: Database): void {
  db.transaction(() =>
    db.exec(`
      INSERT INTO search_index (search_index) VALUES ('delete-all');
      DELETE FROM search_words;
      DELETE FROM search_entries WHERE seq NOT IN (SELECT seq FROM items);
      UPDATE search_entries SET words = 0;
      UPDATE search_parts SET words = 0, removals = removals + 1,
        items = (SELECT count(*) FROM search_entries WHERE part = search_parts.part);
      INSERT OR IGNORE INTO search_stale (seq, owner) SELECT seq, owner FROM items;`)
  );
}
