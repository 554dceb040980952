import type { SuggestedTag } from "../../model/insights.ts";
import type { Scope } from "../scope.ts";

const OWN_ITEM = "item_id = (SELECT id FROM items WHERE id = ? AND owner = ?)";

export function storedSuggestions({ db, owner }: Scope, itemId: string): SuggestedTag[] {
  return db.all(`SELECT name, confidence FROM tag_suggestions WHERE ${OWN_ITEM} AND NOT dismissed`, itemId, owner);
}

export function dismissedTags({ db, owner }: Scope, itemId: string): string[] {
  return db.column(`SELECT name FROM tag_suggestions WHERE ${OWN_ITEM} AND dismissed`, itemId, owner);
}

/** Dismissals stay. */
export function replaceSuggestions({ db, owner }: Scope, itemId: string, suggestions: SuggestedTag[]): void {
  db.run(`DELETE FROM tag_suggestions WHERE ${OWN_ITEM} AND NOT dismissed`, itemId, owner);
  for (const { name, confidence } of suggestions) {
    db.run(
      "INSERT OR IGNORE INTO tag_suggestions (item_id, name, confidence) SELECT id, ?, ? FROM items WHERE id = ? AND owner = ?",
      ...[name, confidence, itemId, owner],
    );
  }
}

export interface AppliedTag {
  id: string;
  name: string;
  /** Null when a person applied it. */
  confidence: number | null;
}

export function appliedTags({ db, owner }: Scope, itemId: string): AppliedTag[] {
  const sql = `SELECT id, name, confidence FROM item_tags CROSS JOIN tags ON id = tag_id
    WHERE item_id = ? AND owner = ? ORDER BY name`;
  return db.all(sql, itemId, owner);
}

export function hasHandTags({ db, owner }: Scope): boolean {
  const sql = `SELECT 1 FROM item_tags INDEXED BY item_tags_by_hand CROSS JOIN tags ON id = tag_id
    WHERE confidence IS NULL AND owner = ? LIMIT 1`;
  return db.column(sql, owner).length > 0;
}

export function suggestedElsewhere({ db, owner }: Scope, itemId: string, name: string, confidence: number): boolean {
  const sql = `SELECT 1 FROM tag_suggestions INDEXED BY tag_suggestions_by_name CROSS JOIN items ON id = item_id
    WHERE name = ? AND confidence >= ? AND dismissed = 0 AND item_id != ? AND owner = ? AND trashed_at ISNULL LIMIT 1`;
  return db.column(sql, name, confidence, itemId, owner).length > 0;
}
