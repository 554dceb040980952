import type { Scope } from "../scope.ts";

// These leave `updated_at` alone: it tells when a person or a source last changed the item.

/** False for a link that is only an address and a title, as imports bring by the thousand. */
export function hasSomethingToRead({ db, owner }: Scope, id: string): boolean {
  const sql = "SELECT 1 FROM items WHERE id = ? AND owner = ? AND (word_count > 0 OR kind = 'note')";
  return db.column(sql, id, owner).length > 0;
}

export function setDetectedLanguage({ db, owner }: Scope, id: string, language: string): void {
  const sql = `UPDATE items SET language = ? WHERE id = ? AND owner = ? AND language ISNULL
    AND 'language' NOT IN (SELECT value FROM json_each(edited))`;
  db.run(sql, language, id, owner);
}

/** False when the item has a summary that a person wrote or cleared, or that came with an import. */
export function summaryIsOurs({ db, owner }: Scope, id: string): boolean {
  const sql = `SELECT 1 FROM items LEFT JOIN enrichments ON item_id = items.id
    WHERE items.id = ? AND owner = ? AND (items.summary ISNULL OR items.summary = enrichments.summary)
      AND 'summary' NOT IN (SELECT value FROM json_each(edited))`;
  return db.column(sql, id, owner).length > 0;
}

/** Does nothing unless the summary is Tasca's to write. */
export function setAutomaticSummary(scope: Scope, id: string, summary: string | null): void {
  const { db } = scope;
  db.transaction(() => {
    if (!summaryIsOurs(scope, id)) return;
    if (!db.run("UPDATE items SET summary = :summary WHERE id = :id AND summary IS NOT :summary", { id, summary })) {
      return;
    }
    const sql =
      "INSERT INTO enrichments (item_id, summary) VALUES (?, ?) ON CONFLICT DO UPDATE SET summary = excluded.summary";
    db.run(sql, id, summary);
  });
}

export function automaticTagIds({ db, owner }: Scope, id: string): string[] {
  const sql = "SELECT tag_ids FROM enrichments JOIN items ON id = item_id WHERE item_id = ? AND owner = ?";
  return JSON.parse(db.column<string>(sql, id, owner)[0] ?? "[]");
}

export function setAutomaticTagIds({ db, owner }: Scope, id: string, tagIds: string[]): void {
  const sql = `INSERT INTO enrichments (item_id, tag_ids) SELECT id, ? FROM items WHERE id = ? AND owner = ?
    ON CONFLICT DO UPDATE SET tag_ids = excluded.tag_ids`;
  db.run(sql, JSON.stringify(tagIds), id, owner);
}

/** The commonest language among the latest `most` items, if at least `least` of them are in it. */
export function usualLanguage({ db, owner }: Scope, most: number, least: number): string | undefined {
  return db.column<string>(
    `SELECT language FROM (
       SELECT language, kind FROM items INDEXED BY items_newest WHERE owner = ? AND trashed_at IS NULL
       ORDER BY created_at DESC LIMIT ?)
     WHERE language NOTNULL AND kind NOT IN ('snippet', 'anime')
     GROUP BY language HAVING count(*) >= ? ORDER BY count(*) DESC LIMIT 1`,
    owner,
    most,
    least,
  )[0];
}
