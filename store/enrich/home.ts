import type { TagCount } from "../../model/insights.ts";
import type { Scope } from "../scope.ts";

// Each of these reads a bounded number of rows, whatever the size of the pocket.

/** The tags of the latest `most` items saved in a period, commonest first. */
export function tagsSavedBetween({ db, owner }: Scope, from: string, to: string, most: number): TagCount[] {
  return db.all(
    `SELECT tags.id, tags.name, item_count FROM (
       SELECT tag_id, count(*) AS item_count FROM (
         SELECT id FROM items INDEXED BY items_newest
         WHERE owner = :owner AND trashed_at IS NULL AND created_at > :from AND created_at <= :to
         ORDER BY created_at DESC LIMIT :most) AS saved
       CROSS JOIN item_tags ON item_id = saved.id GROUP BY tag_id)
     CROSS JOIN tags ON tags.id = tag_id ORDER BY item_count DESC, tags.name`,
    { owner, from, to, most },
  );
}

export interface OldItem {
  id: string;
  favorite: number;
  highlighted: number;
}

/** Among `most` items saved from `from` on, those worth a look that have not had one since `before`. */
export function untouchedItems({ db, owner }: Scope, from: string, before: string, most: number): OldItem[] {
  return db.all(
    `SELECT id, favorite, EXISTS (SELECT 1 FROM highlights WHERE item_id = old.id) AS highlighted FROM (
       SELECT id, favorite, archived, read_at, parent_id, state FROM items INDEXED BY items_newest
       WHERE owner = :owner AND trashed_at IS NULL AND created_at >= :from AND created_at < :before
       ORDER BY created_at LIMIT :most) AS old
     WHERE NOT archived AND parent_id ISNULL AND state != 'failed'
       AND (read_at ISNULL OR (read_at < :before AND (favorite OR highlighted)))`,
    { owner, from, before, most },
  );
}

/** When the item was saved that lies a `share` of the way through the pocket. */
export function savedPartWay({ db, owner }: Scope, share: number): string | undefined {
  return db.column<string>(
    `SELECT created_at FROM items NOT INDEXED
     WHERE seq >= CAST((SELECT max(seq) FROM items) * ? AS INTEGER) AND owner = ? ORDER BY seq LIMIT 1`,
    share,
    owner,
  )[0];
}

export function deadLinkIds({ db, owner }: Scope, limit: number): string[] {
  return db.column(
    `SELECT id FROM item_bodies INDEXED BY item_bodies_dead CROSS JOIN items USING (seq)
     WHERE metadata ->> '$.dead_since' IS NOT NULL AND owner = ? AND trashed_at ISNULL AND NOT archived
     ORDER BY item_bodies.seq LIMIT ?`,
    owner,
    limit,
  );
}

/** The oldest links that were never read, archived or made a favourite. */
export function neverReadIds({ db, owner }: Scope, before: string, limit: number): string[] {
  return db.column(
    `SELECT id FROM items INDEXED BY items_unread
     WHERE owner = ? AND trashed_at IS NULL AND archived = 0 AND read_at IS NULL AND kind = 'link' AND favorite = 0
       AND created_at < ? ORDER BY created_at LIMIT ?`,
    owner,
    before,
    limit,
  );
}

/** Among the latest `most` items, those that stand alone and have some text. */
export function latestWithText({ db, owner }: Scope, most: number): { id: string; created_at: string }[] {
  return db.all(
    `SELECT id, created_at FROM (
       SELECT id, created_at, word_count, parent_id FROM items INDEXED BY items_newest
       WHERE owner = ? AND trashed_at IS NULL ORDER BY created_at DESC LIMIT ?)
     WHERE word_count > 0 AND parent_id ISNULL`,
    owner,
    most,
  );
}

export function titlesTagged({ db, owner }: Scope, tagId: string, limit: number): string[] {
  return db.column(
    `SELECT title FROM item_tags CROSS JOIN items ON items.id = item_id
     WHERE tag_id = ? AND owner = ? AND trashed_at ISNULL ORDER BY item_id DESC LIMIT ?`,
    tagId,
    owner,
    limit,
  );
}
