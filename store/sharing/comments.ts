import type { Database } from "../database.ts";

export interface CommentRecord {
  id: string;
  item_id: string;
  author: string;
  content: string;
  created_at: string;
}

export function commentsOn(db: Database, itemId: string): CommentRecord[] {
  return db.all("SELECT * FROM comments WHERE item_id = ? ORDER BY rowid", itemId);
}

export function insertComment(db: Database, comment: CommentRecord): void {
  db.run("INSERT INTO comments VALUES (:id, :item_id, :author, :content, :created_at)", { ...comment });
}

export function deleteComment(db: Database, id: string): void {
  db.run("DELETE FROM comments WHERE id = ?", id);
}
