import type { Scope } from "./scope.ts";

/** A queued item that is read, archived or deleted keeps its row, so that undoing that puts it back in its place. */
const TO_READ = "read_at ISNULL AND NOT archived AND trashed_at ISNULL";
const QUEUED = `FROM reading_queue CROSS JOIN items ON items.id = item_id WHERE reading_queue.owner = ? AND ${TO_READ}`;
const NOT_QUEUED = "NOT EXISTS (SELECT 1 FROM reading_queue WHERE reading_queue.item_id = items.id)";

export interface QueuePlace {
  item_id: string;
  position: number;
}

export function queuePlaces({ db, owner }: Scope, limit = -1): QueuePlace[] {
  return db.all(`SELECT item_id, position ${QUEUED} ORDER BY position LIMIT ?`, owner, limit);
}

export function queuePosition({ db, owner }: Scope, itemId: string): number | undefined {
  return db.column<number>(`SELECT position ${QUEUED} AND item_id = ?`, owner, itemId)[0];
}

export function queueTotals({ db, owner }: Scope): { items: number; words: number } {
  return db.get(`SELECT count(*) AS items, total(word_count) AS words ${QUEUED}`, owner)!;
}

/** With no position, the item goes last. */
export function placeInQueue({ db, owner }: Scope, itemId: string, position?: number): void {
  db.run(
    `INSERT OR REPLACE INTO reading_queue (item_id, owner, position)
     SELECT id, owner, coalesce(:position, (SELECT max(position) + 1 FROM reading_queue WHERE owner = :owner), 0)
     FROM items WHERE id = :itemId AND owner = :owner`,
    { itemId, owner, position },
  );
}

export function deleteFromQueue({ db, owner }: Scope, itemId: string): void {
  db.run("DELETE FROM reading_queue WHERE item_id = ? AND owner = ?", itemId, owner);
}

export function saveProgress(scope: Scope, itemId: string, progress: number): void {
  scope.db.run(
    `INSERT OR REPLACE INTO reading_progress (item_id, owner, progress, updated_at)
     SELECT id, owner, ?, ? FROM items WHERE id = ? AND owner = ?`,
    progress,
    scope.now().toISOString(),
    itemId,
    scope.owner,
  );
}

export function progressOf({ db, owner }: Scope, itemId: string): number {
  return db.column<number>("SELECT progress FROM reading_progress WHERE item_id = ? AND owner = ?", itemId, owner)[0] ??
    0;
}

/** What has been begun and is not in the queue, the most lately read first. */
export function begunIds({ db, owner }: Scope, limit: number): string[] {
  return db.column(
    `SELECT id FROM reading_progress CROSS JOIN items ON items.id = item_id
     WHERE reading_progress.owner = ? AND progress BETWEEN 0.03 AND 0.97 AND ${TO_READ} AND ${NOT_QUEUED}
     ORDER BY reading_progress.updated_at DESC LIMIT ?`,
    owner,
    limit,
  );
}

/** The newest unread links and PDFs that are not in the queue. */
export function unreadIds({ db, owner }: Scope, limit: number): string[] {
  const newest = (kind: string): string =>
    `SELECT * FROM (SELECT id, created_at, seq FROM items
       WHERE owner = :owner AND kind = '${kind}' AND word_count > 0 AND ${TO_READ} AND ${NOT_QUEUED}
       ORDER BY created_at DESC, seq DESC LIMIT :limit)`;
  return db.column(`${newest("link")} UNION ALL ${newest("pdf")} ORDER BY created_at DESC, seq DESC LIMIT :limit`, {
    owner,
    limit,
  });
}
