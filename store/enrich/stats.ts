import type { Stats } from "../../model/insights.ts";
import type { Scope } from "../scope.ts";

const items = (index: string, where: string): string =>
  `(SELECT count(*) FROM items INDEXED BY ${index} WHERE owner = :owner AND ${where})`;

/** Each count reads one narrow index. */
export function pocketCounts({ db, owner }: Scope, weekStart: string): Omit<Stats, "items" | "by_kind" | "to_review"> {
  return db.get(
    `SELECT ${items("items_favorite", "trashed_at IS NULL AND favorite = 1")} AS favorites,
       ${items("items_archived", "trashed_at IS NULL AND archived = 1")} AS archived,
       ${items("items_unread", "trashed_at IS NULL AND archived = 0 AND read_at IS NULL")} AS unread,
       ${items("items_trashed", "trashed_at IS NOT NULL")} AS trashed,
       ${items("items_newest", "trashed_at IS NULL AND created_at >= :weekStart")} AS saved_this_week,
       (SELECT count(*) FROM tags WHERE owner = :owner) AS tags,
       (SELECT count(*) FROM collections WHERE owner = :owner) AS collections,
       (SELECT count(*) FROM highlights CROSS JOIN items ON items.id = item_id
        WHERE highlights.owner = :owner AND trashed_at IS NULL) AS highlights`,
    { owner, weekStart },
  )!;
}
