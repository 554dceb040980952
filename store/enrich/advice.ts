import type { Scope } from "../scope.ts";

export function dismissedAdvice({ db, owner }: Scope): Set<string> {
  return new Set(db.column<string>("SELECT key FROM dismissed_advice WHERE owner = ?", owner));
}

export function insertDismissedAdvice({ db, owner }: Scope, key: string): void {
  db.run("INSERT OR IGNORE INTO dismissed_advice (owner, key) VALUES (?, ?)", owner, key);
}

const LATEST = `SELECT id FROM items INDEXED BY items_newest WHERE owner = :owner AND trashed_at IS NULL
  ORDER BY created_at DESC LIMIT :most`;

/** The ids of the tags on each of the latest `most` items. */
export function latestTagSets({ db, owner }: Scope, most: number): string[][] {
  const [sets] = db.column<string>(
    `SELECT json_group_array(json((SELECT json_group_array(tag_id) FROM item_tags WHERE item_id = latest.id)))
     FROM (${LATEST}) AS latest`,
    { owner, most },
  );
  return JSON.parse(sets);
}

/** The tags and suggested tags of those of the latest `most` items that are in no collection, newest first. */
export function looseItemTopics({ db, owner }: Scope, most: number): { id: string; names: string[] }[] {
  return db.all<{ id: string; names: string }>(
    `SELECT id, (SELECT json_group_array(name) FROM (
         SELECT name FROM item_tags JOIN tags ON tags.id = tag_id WHERE item_id = latest.id UNION ALL
         SELECT name FROM tag_suggestions WHERE item_id = latest.id AND NOT dismissed)) AS names
     FROM (${LATEST}) AS latest WHERE NOT EXISTS (SELECT 1 FROM collection_items WHERE item_id = latest.id)`,
    { owner, most },
  ).map(({ id, names }) => ({ id, names: JSON.parse(names) }));
}

/** How many of a collection's last `most` items there are, and how many of them share a tag with the item. */
export function tagOverlap(
  { db, owner }: Scope,
  collectionId: string,
  itemId: string,
  most: number,
): { members: number; sharing: number } {
  return db.get(
    `SELECT count(*) AS members, total(EXISTS (
         SELECT 1 FROM item_tags AS own CROSS JOIN item_tags AS theirs
         WHERE own.item_id = :itemId AND theirs.item_id = member.item_id AND theirs.tag_id = own.tag_id)) AS sharing
     FROM (SELECT item_id FROM collection_items
           WHERE collection_id = (SELECT id FROM collections WHERE id = :collectionId AND owner = :owner)
           ORDER BY position DESC LIMIT :most) AS member`,
    { owner, collectionId, itemId, most },
  )!;
}
