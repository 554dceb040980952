import type { Collection } from "../../model/organising.ts";
import type { Scope } from "../scope.ts";

export type CollectionRecord = Omit<Collection, "item_count">;

const COLUMNS =
  "collections.id, name, description, collections.parent_id, query, collections.position, collections.created_at";

/** Every collection, with siblings in their order. */
export function listCollections({ db, owner }: Scope, { id }: { id?: string } = {}): Collection[] {
  return db.all(
    `WITH trashed AS MATERIALIZED (
       SELECT collection_id, count(*) AS items FROM items INDEXED BY items_trashed CROSS JOIN collection_items ON item_id = items.id
       WHERE owner = :owner AND trashed_at NOTNULL GROUP BY collection_id)
     SELECT ${COLUMNS}, iif(query ISNULL,
       (SELECT count(*) FROM collection_items WHERE collection_id = id) - coalesce(trashed.items, 0), NULL) AS item_count
     FROM collections LEFT JOIN trashed ON collection_id = id
     WHERE owner = :owner AND (:id ISNULL OR id = :id) ORDER BY position, created_at`,
    { owner, id },
  );
}

/** Every collection, without the cost of counting. */
export function collectionRecords({ db, owner }: Scope): CollectionRecord[] {
  return db.all(`SELECT ${COLUMNS} FROM collections WHERE owner = ? ORDER BY position, created_at`, owner);
}

export function findCollection({ db, owner }: Scope, id: string): CollectionRecord | undefined {
  return db.get(`SELECT ${COLUMNS} FROM collections WHERE id = ? AND owner = ?`, id, owner);
}

export function childCollections({ db, owner }: Scope, parentId: string | null): CollectionRecord[] {
  return db.all(
    `SELECT ${COLUMNS} FROM collections WHERE owner = ? AND parent_id IS ? ORDER BY position`,
    owner,
    parentId,
  );
}

export function collectionsHolding({ db, owner }: Scope, itemId: string): CollectionRecord[] {
  return db.all(
    `SELECT ${COLUMNS} FROM collection_items CROSS JOIN collections ON id = collection_id
     WHERE item_id = ? AND owner = ? ORDER BY name`,
    itemId,
    owner,
  );
}

export function saveCollection({ db, owner }: Scope, collection: CollectionRecord): void {
  db.run(
    `INSERT INTO collections (id, owner, name, description, parent_id, query, position, created_at)
     VALUES (:id, :owner, :name, :description, :parent_id, :query, :position, :created_at)
     ON CONFLICT (id) DO UPDATE SET name = :name, description = :description, parent_id = :parent_id, query = :query,
       position = :position WHERE owner = :owner`,
    { ...collection, owner },
  );
}

export function deleteCollectionRow({ db, owner }: Scope, id: string): void {
  db.run("DELETE FROM collections WHERE id = ? AND owner = ?", id, owner);
}

/** Puts an item last in a collection. Returns false if it was there. */
export function insertMember({ db, owner }: Scope, collectionId: string, itemId: string): boolean {
  return db.run(
    `INSERT OR IGNORE INTO collection_items (collection_id, item_id, position)
     SELECT collections.id, items.id,
       coalesce((SELECT max(position) FROM collection_items WHERE collection_id = :collectionId), 0) + 1
     FROM collections, items
     WHERE collections.id = :collectionId AND collections.owner = :owner AND items.id = :itemId AND items.owner = :owner`,
    { collectionId, itemId, owner },
  ) > 0;
}

export function deleteMember({ db, owner }: Scope, collectionId: string, itemId: string): boolean {
  const sql = `DELETE FROM collection_items
    WHERE item_id = ? AND collection_id = (SELECT id FROM collections WHERE id = ? AND owner = ?)`;
  return db.run(sql, itemId, collectionId, owner) > 0;
}

export interface Member {
  item_id: string;
  position: number;
}

/** A collection's items in their order, those in the trash included. */
export function membersOf({ db, owner }: Scope, collectionId: string): Member[] {
  return db.all(
    `SELECT item_id, collection_items.position FROM collection_items JOIN collections ON id = collection_id
     WHERE collection_id = ? AND owner = ? ORDER BY collection_items.position`,
    collectionId,
    owner,
  );
}

export function placeMember({ db, owner }: Scope, collectionId: string, { item_id, position }: Member): void {
  const sql = `UPDATE collection_items SET position = ?
    WHERE item_id = ? AND collection_id = (SELECT id FROM collections WHERE id = ? AND owner = ?)`;
  db.run(sql, position, item_id, collectionId, owner);
}
