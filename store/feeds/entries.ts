import type { Scope } from "../scope.ts";

/** Stands for the feed's address where a key holds for every feed. */
export const ANY_FEED = "";

export function seenKeys({ db, owner }: Scope, feedUrl: string): string[] {
  const sql = "SELECT json_group_array(key) FROM feed_entries WHERE owner = ? AND feed_url = ?";
  return JSON.parse(db.column<string>(sql, owner, feedUrl)[0]);
}

/** Returns whether this is the first time. */
export function markSeen({ db, owner }: Scope, feedUrl: string, key: string): boolean {
  return db.run("INSERT OR IGNORE INTO feed_entries (owner, feed_url, key) VALUES (?, ?, ?)", owner, feedUrl, key) > 0;
}
