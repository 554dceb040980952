import type { Database } from "../database.ts";
import type { Scope } from "../scope.ts";

export function findFeedKey(db: Database, collectionId: string): { owner: string; secret: string } | undefined {
  return db.get("SELECT owner, secret FROM collection_feed_keys WHERE collection_id = ?", collectionId);
}

export function setFeedKey({ db, owner }: Scope, collectionId: string, secret: string): void {
  const sql = "INSERT OR REPLACE INTO collection_feed_keys (collection_id, owner, secret) VALUES (?, ?, ?)";
  db.run(sql, collectionId, owner, secret);
}
