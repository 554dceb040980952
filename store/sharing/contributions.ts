import type { Database } from "../database.ts";
import { IN_FORCE, type Moment } from "./shares.ts";

/** An editor's own item in someone else's collection. */
export interface Contribution {
  recipient_id: string;
  share_id: string;
  collection_id: string;
  item_id: string;
  /** The editor, whose item it is. */
  owner: string;
  position: number;
}

/** The contributions to a collection, or of an item, by people who are still editors. */
export function contributionsBy({ db, now }: Moment, column: "collection_id" | "item_id", id: string): Contribution[] {
  return db.all(
    `SELECT recipient_id, share_id, collection_id, given.id AS item_id, given.owner, position FROM contributions
       JOIN share_recipients AS editor ON editor.id = recipient_id JOIN shares ON shares.id = share_id
       JOIN items AS given ON given.id = contributions.item_id JOIN users AS giver ON giver.id = given.owner
     WHERE ${column === "item_id" ? "contributions.item_id" : "collection_id"} = :id AND editor.role = 'editor'
       AND given.trashed_at ISNULL AND NOT giver.disabled AND giver.role != 'guest' AND ${IN_FORCE}
     GROUP BY collection_id, given.id ORDER BY position`,
    { id, now: now().toISOString() },
  );
}

export function saveContribution(
  db: Database,
  { recipient_id, item_id, position }: Pick<Contribution, "recipient_id" | "item_id" | "position">,
): void {
  db.run("INSERT OR REPLACE INTO contributions VALUES (?, ?, ?)", recipient_id, item_id, position);
}

/** Returns whether the collection had the item as a contribution. */
export function deleteContribution(db: Database, collectionId: string, itemId: string): boolean {
  const sql = `DELETE FROM contributions WHERE item_id = ? AND recipient_id IN
    (SELECT share_recipients.id FROM shares JOIN share_recipients ON share_id = shares.id WHERE collection_id = ?)`;
  return db.run(sql, itemId, collectionId) > 0;
}
