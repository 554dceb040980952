import { newId } from "../../model/id.ts";
import type { Tag } from "../../model/organising.ts";
import type { Scope } from "../scope.ts";

/** A tag without its count, which is the costly part. */
export type TagRecord = Omit<Tag, "item_count">;
type Row<Shape> = Omit<Shape, "pinned"> & { pinned: number };

const COLUMNS = "id, name, color, description, pinned, created_at";
const withFlag = <Shape>(row: Row<Shape>): Shape => ({ ...row, pinned: row.pinned === 1 }) as Shape;

/** Every tag by name, so that each parent comes before its children. */
export function listTags({ db, owner }: Scope, { id }: { id?: string } = {}): Tag[] {
  // Taking away the few that are in the trash is far quicker than looking at every tagged item.
  return db.all<Row<Tag>>(
    `WITH trashed AS MATERIALIZED (
       SELECT tag_id, count(*) AS items FROM items INDEXED BY items_trashed CROSS JOIN item_tags ON item_id = items.id
       WHERE owner = :owner AND trashed_at NOTNULL GROUP BY tag_id)
     SELECT ${COLUMNS}, (SELECT count(*) FROM item_tags WHERE tag_id = id) - coalesce(trashed.items, 0) AS item_count
     FROM tags LEFT JOIN trashed ON tag_id = id WHERE owner = :owner AND (:id ISNULL OR id = :id)
     ORDER BY replace(name, '/', char(1)) COLLATE NOCASE`,
    { owner, id },
  ).map(withFlag<Tag>);
}

export function tagNames({ db, owner }: Scope): string[] {
  return db.column("SELECT name FROM tags WHERE owner = ? ORDER BY name", owner);
}

export function findTagByName({ db, owner }: Scope, name: string): TagRecord | undefined {
  const row = db.get<Row<TagRecord>>(`SELECT ${COLUMNS} FROM tags WHERE owner = ? AND name = ?`, owner, name);
  return row && withFlag<TagRecord>(row);
}

/** The tag and all below it, parents first. */
export function tagBranch({ db, owner }: Scope, name: string): TagRecord[] {
  // "0" is the character after "/".
  return db.all<Row<TagRecord>>(
    `SELECT ${COLUMNS} FROM tags WHERE owner = :owner AND (name = :name OR (name > :name || '/' AND name < :name || '0'))
     ORDER BY length(name)`,
    { owner, name },
  ).map(withFlag<TagRecord>);
}

export function insertTag(scope: Scope, name: string): TagRecord {
  const tag = {
    id: newId(),
    name,
    color: null,
    description: null,
    pinned: false,
    created_at: scope.now().toISOString(),
  };
  saveTag(scope, tag);
  return tag;
}

export function saveTag({ db, owner }: Scope, tag: TagRecord): void {
  db.run(
    `INSERT INTO tags (owner, ${COLUMNS}) VALUES (:owner, :id, :name, :color, :description, :pinned, :created_at)
     ON CONFLICT (id) DO UPDATE SET name = :name, color = :color, description = :description, pinned = :pinned
     WHERE owner = :owner`,
    { ...tag, owner },
  );
}

export function deleteTagRow({ db, owner }: Scope, id: string): void {
  db.run("DELETE FROM tags WHERE id = ? AND owner = ?", id, owner);
}

export interface Tagging {
  item_id: string;
  tag_id: string;
  /** Null when a person applied it. */
  confidence: number | null;
}

/** Returns whether the item lacked the tag. A person applying an automatic tag makes it theirs. */
export function insertTagging(scope: Scope, tagging: Tagging): boolean {
  const { db, owner } = scope;
  const values = { ...tagging, owner, now: scope.now().toISOString() };
  const added = db.run(
    `INSERT OR IGNORE INTO item_tags (item_id, tag_id, confidence, created_at)
     SELECT items.id, tags.id, :confidence, :now FROM items, tags
     WHERE items.id = :item_id AND items.owner = :owner AND tags.id = :tag_id AND tags.owner = :owner`,
    values,
  );
  if (!added && tagging.confidence === null) {
    db.run(
      `UPDATE item_tags SET confidence = NULL WHERE item_id = :item_id AND confidence NOTNULL
       AND tag_id = (SELECT id FROM tags WHERE id = :tag_id AND owner = :owner)`,
      values,
    );
  }
  return added > 0;
}

/** Returns whether the item had the tag. */
export function deleteTagging({ db, owner }: Scope, itemId: string, name: string): boolean {
  const sql = "DELETE FROM item_tags WHERE item_id = ? AND tag_id = (SELECT id FROM tags WHERE owner = ? AND name = ?)";
  return db.run(sql, itemId, owner, name) > 0;
}

export function taggingsOf({ db, owner }: Scope, tagId: string): Tagging[] {
  const sql =
    "SELECT item_id, tag_id, confidence FROM item_tags JOIN tags ON id = tag_id WHERE tag_id = ? AND owner = ?";
  return db.all(sql, tagId, owner);
}

/** Remembers that a person does not want this tag on this item. */
export function dismissTag({ db, owner }: Scope, itemId: string, name: string): void {
  db.run(
    `INSERT INTO tag_suggestions (item_id, name, confidence, dismissed) SELECT id, ?, 0, 1 FROM items WHERE id = ? AND owner = ?
     ON CONFLICT DO UPDATE SET dismissed = 1`,
    name,
    itemId,
    owner,
  );
}
