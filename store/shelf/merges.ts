import type { Scope } from "../scope.ts";

const OWNED = "(SELECT id FROM items WHERE id = :from AND owner = :owner)";
const OWNED_TARGET = "(SELECT id FROM items WHERE id = :into AND owner = :owner)";

/** Gives `into` the tags, places in collections and highlights of `from`, and makes it what findings point to. */
export function passBelongings({ db, owner }: Scope, from: string, into: string): void {
  const statements = [
    `INSERT OR IGNORE INTO item_tags (item_id, tag_id, confidence, created_at)
     SELECT ${OWNED_TARGET}, tag_id, confidence, created_at FROM item_tags WHERE item_id = ${OWNED}`,
    `INSERT OR IGNORE INTO collection_items (collection_id, item_id, position)
     SELECT collection_id, ${OWNED_TARGET}, position FROM collection_items WHERE item_id = ${OWNED}`,
    `UPDATE OR IGNORE reading_queue SET item_id = ${OWNED_TARGET} WHERE item_id = ${OWNED}`,
    `UPDATE highlights SET item_id = ${OWNED_TARGET} WHERE item_id = ${OWNED}`,
    `UPDATE findings SET target_id = ${OWNED_TARGET}, made_target = 0 WHERE target_id = ${OWNED} AND item_id != :from`,
  ];
  for (const sql of statements) db.run(sql, { owner, from, into });
}

export function saveMerge({ db, owner }: Scope, from: string, merge: unknown): void {
  db.run(`INSERT OR REPLACE INTO anime_merges VALUES (${OWNED}, :merge)`, {
    owner,
    from,
    merge: JSON.stringify(merge),
  });
}

/** The record of the merge that took the entry away. It can be had once. */
export function takeMerge<Merge>({ db, owner }: Scope, from: string): Merge | undefined {
  const [merge] = db.column<string>(`DELETE FROM anime_merges WHERE item_id = ${OWNED} RETURNING merge`, {
    owner,
    from,
  });
  return merge === undefined ? undefined : JSON.parse(merge);
}
