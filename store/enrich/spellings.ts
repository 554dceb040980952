import type { Scope } from "../scope.ts";

/** A name that one of the person's tags has or once had. */
export interface Spelling {
  key: string;
  /** The tag's present name. Null if it was deleted. */
  name: string | null;
  /** Whether the person has put the tag on something themselves, or made it and left it empty. */
  own: number;
}

export function unkeyedSpellings({ db, owner }: Scope): string[] {
  return db.column(
    "SELECT name FROM tag_spellings INDEXED BY tag_spellings_by_key WHERE owner = ? AND key ISNULL",
    owner,
  );
}

export function setSpellingKey({ db, owner }: Scope, name: string, key: string): void {
  db.run("UPDATE tag_spellings SET key = ? WHERE owner = ? AND name = ?", key, owner, name);
}

/** Makes the names that one tag has had lead to another. */
export function moveSpellings({ db, owner }: Scope, fromId: string, toId: string): void {
  db.run("UPDATE tag_spellings SET tag_id = ? WHERE tag_id = ? AND owner = ?", toId, fromId, owner);
}

/** The spellings with these keys, the one to prefer first: in use, the person's own, then the most used. */
export function spellingsOf({ db, owner }: Scope, keys: string[]): Spelling[] {
  return db.all(
    `SELECT spelling.key, tags.name, tags.id NOTNULL AND (
         EXISTS (SELECT 1 FROM item_tags INDEXED BY item_tags_by_hand WHERE tag_id = tags.id AND confidence IS NULL)
         OR NOT EXISTS (SELECT 1 FROM item_tags WHERE tag_id = tags.id)) AS own
     FROM json_each(?) AS wanted
     CROSS JOIN tag_spellings AS spelling INDEXED BY tag_spellings_by_key
       ON spelling.owner = ? AND spelling.key = wanted.value
     LEFT JOIN tags ON tags.id = spelling.tag_id
     ORDER BY tags.id ISNULL, own DESC,
       (SELECT count(*) FROM (SELECT 1 FROM item_tags WHERE tag_id = tags.id LIMIT 50)) DESC, tags.created_at`,
    JSON.stringify(keys),
    owner,
  );
}

/** Up to `limit` of the person's tags: pinned ones, then those that they have used themselves, then the newest. */
export function leadingTagNames({ db, owner }: Scope, limit: number): string[] {
  return db.column(
    `SELECT name FROM tags WHERE owner = ? ORDER BY pinned DESC,
       EXISTS (SELECT 1 FROM item_tags INDEXED BY item_tags_by_hand WHERE tag_id = id AND confidence IS NULL) DESC,
       created_at DESC LIMIT ?`,
    owner,
    limit,
  );
}
