import type { Listing } from "../../model/item.ts";
import type { Highlight } from "../../model/organising.ts";
import type { Scope } from "../scope.ts";

const COLUMNS = "highlights.id, item_id, text, prefix, suffix, color, note, highlights.created_at";

export function saveHighlight({ db, owner }: Scope, highlight: Highlight): void {
  db.run(
    `INSERT INTO highlights (id, owner, item_id, text, prefix, suffix, color, note, created_at)
     SELECT :id, owner, id, :text, :prefix, :suffix, :color, :note, :created_at FROM items WHERE id = :item_id AND owner = :owner
     ON CONFLICT (id) DO UPDATE SET color = :color, note = :note WHERE owner = :owner`,
    { ...highlight, owner },
  );
}

export function findHighlight({ db, owner }: Scope, id: string): Highlight | undefined {
  return db.get(`SELECT ${COLUMNS} FROM highlights WHERE id = ? AND owner = ?`, id, owner);
}

export function deleteHighlightRow({ db, owner }: Scope, id: string): void {
  db.run("DELETE FROM highlights WHERE id = ? AND owner = ?", id, owner);
}

export function highlightsOf({ db, owner }: Scope, itemId: string): Highlight[] {
  return db.all(
    `SELECT ${COLUMNS} FROM highlights WHERE item_id = ? AND +owner = ? ORDER BY created_at, rowid`,
    itemId,
    owner,
  );
}

/** Highlights of items that are not in the trash, newest first. */
export function listHighlights(
  { db, owner }: Scope,
  { limit, cursor, color }: { limit: number; cursor?: string | null; color?: string },
): Listing<Highlight> {
  const [time, id] = cursor?.split(" ") ?? ["9", ""];
  const rows = db.all<Highlight>(
    `SELECT ${COLUMNS} FROM highlights CROSS JOIN items ON items.id = item_id
     WHERE highlights.owner = :owner AND trashed_at ISNULL AND (:color ISNULL OR color = :color)
       AND (highlights.created_at, highlights.id) < (:time, :id)
     ORDER BY highlights.created_at DESC, highlights.id DESC LIMIT :limit`,
    { owner, color, time, id, limit: limit + 1 },
  );
  const last = rows[limit - 1];
  return { items: rows.slice(0, limit), next_cursor: rows.length > limit ? `${last.created_at} ${last.id}` : null };
}
