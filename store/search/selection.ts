import type { Sort } from "../../model/search.ts";
import type { Scope } from "../scope.ts";
import { type Condition, joined, type Sql, sqlOf } from "./conditions.ts";

/** Some of one owner's items. */
export interface Selection {
  /** Those in the trash, in place of all the others. */
  trashed: boolean;
  conditions: Condition[];
  /** None but these. */
  among?: number[];
}

export interface Order {
  sort: Exclude<Sort, "relevance">;
  /** The collection whose hand order `manual` follows. */
  collection?: string;
}

/** An item's place in an order. A page starts after one, so that saves meanwhile do not shift it. */
export interface Place {
  key: string | number;
  seq: number;
}

/** Up to this many items are quicker to look up one by one than to pick out of a pass over all. */
export const FEW = 2000;

const ORDERS = {
  newest: { key: "items.created_at", rising: false, index: "items_for_filters" },
  oldest: { key: "items.created_at", rising: true, index: "items_for_filters" },
  updated: { key: "items.updated_at", rising: false, index: "items_by_update" },
  title: { key: "items.title COLLATE NOCASE", rising: true, index: "items_by_title" },
  // Members of a sub-collection have no position here, and come last.
  manual: {
    key: "coalesce((SELECT position FROM collection_items WHERE collection_id = hand AND item_id = items.id), 1e300)",
    rising: true,
    index: "items_for_filters",
  },
};

/** The selected items, in rising order. */
export function selectSeqs(scope: Scope, selection: Selection): Uint32Array {
  const { text, values } = fromWhere(scope, selection);
  const [seqs] = scope.db.column<string>(`SELECT json_group_array(items.seq) FROM ${text}`, ...values);
  return new Uint32Array(JSON.parse(seqs) as number[]).sort();
}

export function countSelected(scope: Scope, selection: Selection): number {
  const { text, values } = fromWhere(scope, selection);
  return scope.db.column<number>(`SELECT count(*) FROM ${text}`, ...values)[0];
}

/** Up to `limit` selected items in order. A limit of -1 gives them all. */
export function selectInOrder(
  scope: Scope,
  selection: Selection,
  { sort, collection }: Order,
  { after, limit }: { after?: Place; limit: number },
): (Place & { id: string })[] {
  const { key, rising, index } = ORDERS[sort];
  const { text, values } = fromWhere(scope, selection, index);
  const [direction, beyond] = rising ? ["ASC", ">"] : ["DESC", "<"];
  const start = after ? `AND ${key} ${beyond}= ? AND (${key} ${beyond} ? OR items.seq ${beyond} ?)` : "";
  return scope.db.all(
    `SELECT items.id, items.seq, ${key} AS key FROM (SELECT ? AS hand) CROSS JOIN ${text} ${start}
     ORDER BY ${key} ${direction}, items.seq ${direction} LIMIT ?`,
    ...[collection, ...values, ...after ? [after.key, after.key, after.seq] : [], limit],
  );
}

/** The index is named because SQLite, with no statistics, takes `owner = ?` to leave a handful of rows. */
function fromWhere({ owner }: Scope, { trashed, conditions, among }: Selection, index = "items_for_filters"): Sql {
  const few = among !== undefined && among.length <= FEW;
  const parts = [
    { text: `items.owner = ? AND items.trashed_at IS ${trashed ? "NOT " : ""}NULL`, values: [owner] },
    ...conditions.map((condition) => sqlOf(condition, few)),
  ];
  const listed = among &&
    { text: `${few ? "" : "+"}items.seq IN (SELECT value FROM json_each(?))`, values: [JSON.stringify(among)] };
  const { text, values } = joined(listed ? [listed, ...parts] : parts, "AND", "true");
  const access = few ? "NOT INDEXED" : `INDEXED BY ${trashed ? "items_trashed" : index}`;
  return { text: `items ${access} WHERE ${text}`, values };
}
