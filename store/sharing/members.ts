import type { Scope } from "../scope.ts";

// Which of an owner's items a shared collection or tag holds. Given `item`, each looks at that one alone.

const only = (item?: string): string => item === undefined ? "" : "AND items.id = :item";

/** The items put in a collection, in its order, and then those in the collections inside it. */
export function collectedIds({ db, owner }: Scope, id: string, item?: string): string[] {
  return db.column(
    `WITH RECURSIVE branch (id) AS (
       SELECT :id UNION SELECT collections.id FROM collections, branch WHERE owner = :owner AND parent_id = branch.id)
     SELECT items.id FROM branch CROSS JOIN collection_items ON collection_id = branch.id
       CROSS JOIN items ON items.id = item_id
     WHERE items.owner = :owner AND trashed_at ISNULL ${only(item)}
     GROUP BY items.id ORDER BY min(iif(collection_id = :id, position, 1e300)), items.seq`,
    { id, owner, item },
  );
}

/**
 * The items with a tag or one below it, newest first. A tag that Tasca applied by itself must not publish what a person
 * wrote, photographed or uploaded, and an attached note goes only where its item goes.
 */
export function taggedIds({ db, owner }: Scope, id: string, item?: string): string[] {
  // "0" is the character after "/".
  return db.column(
    `SELECT items.id FROM tags AS top CROSS JOIN tags CROSS JOIN item_tags ON tag_id = tags.id
       CROSS JOIN items ON items.id = item_id
     WHERE top.id = :id AND top.owner = :owner AND tags.owner = :owner
       AND (tags.id = :id OR (tags.name > top.name || '/' AND tags.name < top.name || '0'))
       AND trashed_at ISNULL AND parent_id ISNULL AND (confidence ISNULL OR url NOTNULL OR kind IN ('anime', 'recipe'))
       ${only(item)}
     GROUP BY items.id ORDER BY items.created_at DESC, items.seq DESC`,
    { id, owner, item },
  );
}

/** These items without the trash, attached notes and the screenshots that other items came from. */
export function withoutPrivateParts({ db }: Scope, ids: string[]): string[] {
  return db.column(
    `SELECT items.id FROM json_each(?) AS wanted CROSS JOIN items ON items.id = wanted.value
     WHERE trashed_at ISNULL AND parent_id ISNULL
       AND NOT (kind = 'image' AND EXISTS (SELECT 1 FROM findings WHERE item_id = items.id AND target_id NOTNULL))
     ORDER BY wanted.key`,
    JSON.stringify(ids),
  );
}

/** These items, newest first. With `tags`, only those that have one of them or one below. */
export function newestFirst({ db }: Pick<Scope, "db">, ids: string[], tags: string[]): { id: string; at: string }[] {
  return db.all(
    `SELECT items.id, items.created_at AS at FROM json_each(:ids) AS wanted CROSS JOIN items ON items.id = wanted.value
     WHERE :tags = '[]' OR EXISTS (
       SELECT 1 FROM item_tags CROSS JOIN tags ON tags.id = tag_id CROSS JOIN json_each(:tags) AS named
       WHERE item_id = items.id AND (name = named.value OR (name > named.value || '/' AND name < named.value || '0')))
     ORDER BY items.created_at DESC, items.seq DESC`,
    { ids: JSON.stringify(ids), tags: JSON.stringify(tags) },
  );
}
