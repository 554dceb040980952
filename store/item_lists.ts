import type { ItemKind } from "../model/item.ts";
import type { Scope } from "./scope.ts";

// Lists of items that need no search.

/** The notes attached to an item, oldest first: those in use, or those that went to the trash at `trashedAt`. */
export function attachedIds({ db, owner }: Scope, parentId: string, trashedAt: string | null = null): string[] {
  const sql = "SELECT id FROM items WHERE parent_id = ? AND +owner = ? AND trashed_at IS ? ORDER BY created_at, seq";
  return db.column(sql, parentId, owner, trashedAt);
}

export function trashedIds({ db, owner }: Scope, before: string, limit: number): string[] {
  return db.column(
    "SELECT id FROM items WHERE owner = ? AND trashed_at NOTNULL AND trashed_at <= ? LIMIT ?",
    owner,
    before,
    limit,
  );
}

/** Items that are being read, are waiting or have failed, newest first. */
export function unfinishedIds({ db, owner }: Scope, limit: number): string[] {
  const sql = `SELECT id FROM items INDEXED BY items_unfinished
    WHERE owner = ? AND state != 'ready' AND trashed_at ISNULL ORDER BY seq DESC LIMIT ?`;
  return db.column(sql, owner, limit);
}

/** How many items of each kind there are, outside the trash. A kind with none is left out. */
export function countByKind({ db, owner }: Scope): Partial<Record<ItemKind, number>> {
  const sql = `SELECT kind, sum(items) AS count FROM item_counts
    WHERE owner = ? AND NOT trashed GROUP BY kind HAVING count > 0`;
  return Object.fromEntries(
    db.all<{ kind: ItemKind; count: number }>(sql, owner).map(({ kind, count }) => [kind, count]),
  );
}
