import type { Vote } from "../../model/recommendation.ts";
import type { Database } from "../database.ts";
import type { Scope } from "../scope.ts";

export function saveVotes(db: Database, anilistId: number, votes: Vote[], fetchedAt: string): void {
  db.run(
    "INSERT OR REPLACE INTO anilist_recommendations VALUES (?, ?, ?)",
    anilistId,
    JSON.stringify(votes),
    fetchedAt,
  );
}

/** The votes that are kept for any of `ids`. */
export function cachedVotes(db: Database, ids: number[]): Map<number, { votes: Vote[]; fetched_at: string }> {
  const rows = db.all<{ anilist_id: number; votes: string; fetched_at: string }>(
    "SELECT * FROM anilist_recommendations WHERE anilist_id IN (SELECT value FROM json_each(?))",
    JSON.stringify(ids),
  );
  return new Map(
    rows.map(({ anilist_id, votes, fetched_at }) => [anilist_id, { votes: JSON.parse(votes), fetched_at }]),
  );
}

/** The titles that the person is not interested in, latest first. */
export function unwantedIds({ db, owner }: Scope): number[] {
  return db.column("SELECT anilist_id FROM unwanted_anime WHERE owner = ? ORDER BY rowid DESC", owner);
}

export function setUnwanted({ db, owner }: Scope, anilistId: number, unwanted: boolean): void {
  const sql = unwanted
    ? "INSERT OR IGNORE INTO unwanted_anime VALUES (?, ?)"
    : "DELETE FROM unwanted_anime WHERE owner = ? AND anilist_id = ?";
  db.run(sql, owner, anilistId);
}
