import type { Stats } from "../../model/insights.ts";
import type { Scope } from "../scope.ts";

const itemsWhere = (condition: string): string =>
  `(SELECT total(items) FROM item_counts WHERE owner = :owner AND ${condition})`;

export function pocketCounts({ db, owner }: Scope, weekStart: string): Omit<Stats, "by_kind" | "to_review"> {
  return db.get(
    `SELECT ${itemsWhere("NOT trashed")} AS items,
       ${itemsWhere("NOT trashed AND favorite")} AS favorites,
       ${itemsWhere("NOT trashed AND archived")} AS archived,
       ${itemsWhere("NOT (trashed OR archived OR read)")} AS unread,
       ${itemsWhere("trashed")} AS trashed,
       (SELECT count(*) FROM items INDEXED BY items_newest
        WHERE owner = :owner AND trashed_at IS NULL AND created_at >= :weekStart) AS saved_this_week,
       (SELECT count(*) FROM tags WHERE owner = :owner) AS tags,
       (SELECT count(*) FROM collections WHERE owner = :owner) AS collections,
       (SELECT count(*) FROM highlights CROSS JOIN items ON items.id = item_id
        WHERE highlights.owner = :owner AND trashed_at IS NULL) AS highlights`,
    { owner, weekStart },
  )!;
}
