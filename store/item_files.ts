import type { FileRole, ItemFile } from "../model/item.ts";
import type { Database } from "./database.ts";
import type { Scope } from "./scope.ts";

/** Records a file of an item, in place of any that had the same role. */
export function setItemFile({ db, owner }: Scope, itemId: string, file: ItemFile): void {
  db.run(
    `INSERT OR REPLACE INTO item_files (item_id, role, hash, mime, name, size)
     SELECT id, :role, :hash, :mime, :name, :size FROM items WHERE id = :itemId AND owner = :owner`,
    { ...file, itemId, owner },
  );
}

export function filesOf({ db, owner }: Scope, itemId: string): ItemFile[] {
  return db.all(
    "SELECT role, hash, mime, name, size FROM item_files JOIN items ON id = item_id WHERE item_id = ? AND owner = ?",
    itemId,
    owner,
  );
}

export function findItemFile(scope: Scope, itemId: string, role: FileRole): ItemFile | undefined {
  return filesOf(scope, itemId).find((file) => file.role === role);
}

/** Whether any item, of any owner, refers to the file. */
export function isFileUsed(db: Database, hash: string): boolean {
  return db.column("SELECT 1 FROM item_files WHERE hash = ? LIMIT 1", hash).length > 0;
}
