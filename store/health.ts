import type { FileRole } from "../model/item.ts";
import type { Database } from "./database.ts";

/** What SQLite finds wrong with its own file. */
export function structuralFaults(db: Database): string[] {
  return db.column<string>("PRAGMA integrity_check(20)").filter((line) => line !== "ok");
}

export function reindex(db: Database): void {
  db.exec("REINDEX");
}

/** The tables that hold rows whose parent row is gone. */
export function tablesWithOrphans(db: Database): string[] {
  return [...new Set(db.column<string>("PRAGMA foreign_key_check"))];
}

export interface FileUse {
  owner: string;
  item_id: string;
  title: string;
  role: FileRole;
  hash: string;
}

/** Every file that any owner's item refers to. */
export function fileUses(db: Database): FileUse[] {
  return db.all("SELECT owner, item_id, title, role, hash FROM item_files JOIN items ON id = item_id ORDER BY hash");
}

export function forgetFile(db: Database, { item_id, role }: FileUse): void {
  db.run("DELETE FROM item_files WHERE item_id = ? AND role = ?", item_id, role);
}

/** Items that say they are being read, though no job is left to read them. */
export function strandedItems(db: Database): { owner: string; id: string }[] {
  return db.all(`SELECT owner, id FROM items WHERE state IN ('pending', 'waiting') AND trashed_at ISNULL
    AND NOT EXISTS (SELECT 1 FROM jobs WHERE item_id = items.id)`);
}
