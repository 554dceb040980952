import type { Scope } from "../scope.ts";
import type { SqlValue } from "../database.ts";

/** A test that an item passes or fails. */
export type Condition =
  | { test: keyof typeof FLAGS | "tagged" | "note" | "highlight" | "transcript" }
  | { test: keyof typeof COMPARISONS | "status"; value: string }
  | { test: "stars"; least: number; most: number }
  | { test: "tags" | "collections"; ids: string[] }
  | { test: "among"; seqs: number[] }
  | { test: "any"; of: Condition[] }
  | { test: "not"; of: Condition };

export interface Sql {
  text: string;
  values: SqlValue[];
}

const FLAGS = {
  favorite: "favorite = 1",
  archived: "archived = 1",
  read: "read_at IS NOT NULL",
  failed: "state = 'failed'",
  summary: "summary <> ''",
};

const COMPARISONS = {
  kind: "kind = ?",
  source: "source = ? COLLATE NOCASE",
  // `en` also matches `en-GB`.
  language: "instr(lower(language) || '-', lower(?) || '-') = 1",
  after: "items.created_at >= ?",
  before: "items.created_at < ?",
};

const LISTED = "IN (SELECT value FROM json_each(?))";

/**
 * A condition on `items`. With `few`, other tables are asked about each item in turn. Otherwise each is read once,
 * which is quicker when there are many items to test.
 */
export function sqlOf(condition: Condition, few: boolean): Sql {
  const hanging = (table: string, where: string, values: SqlValue[] = [], key = "item_id"): Sql => ({
    text: few
      ? `EXISTS (SELECT 1 FROM ${table} AS other WHERE other.${key} = items.id AND ${where})`
      : `+items.seq IN (SELECT item.seq FROM ${table} AS other CROSS JOIN items AS item ON item.id = other.${key}
          WHERE other.${key} IS NOT NULL AND ${where})`,
    values,
  });
  const inBody = (where: string, values: SqlValue[] = []): Sql => ({
    text: few
      ? `EXISTS (SELECT 1 FROM item_bodies WHERE seq = items.seq AND ${where})`
      : `+items.seq IN (SELECT seq FROM item_bodies WHERE ${where})`,
    values,
  });

  switch (condition.test) {
    case "any":
      return joined(condition.of.map((each) => sqlOf(each, few)), "OR", "false");
    case "not": {
      const { text, values } = sqlOf(condition.of, few);
      // Unlike NOT, this also passes an item that has no value to compare.
      return { text: `(${text}) IS NOT TRUE`, values };
    }
    case "among":
      return { text: `+items.seq ${LISTED}`, values: [JSON.stringify(condition.seqs)] };
    case "tags":
      return hanging("item_tags", `tag_id ${LISTED}`, [JSON.stringify(condition.ids)]);
    case "collections":
      return hanging("collection_items", `collection_id ${LISTED}`, [JSON.stringify(condition.ids)]);
    case "tagged":
      // Most items have tags, so reading all of item_tags would be the slow way.
      return { text: "EXISTS (SELECT 1 FROM item_tags WHERE item_id = items.id)", values: [] };
    case "highlight":
      return hanging("highlights", "true");
    case "note":
      return hanging("items", "other.trashed_at IS NULL", [], "parent_id");
    case "status":
      return hanging("anime", "status = ?", [condition.value]);
    case "transcript":
      return inBody("metadata -> '$.transcript[0]' IS NOT NULL");
    case "stars":
      return inBody("metadata ->> '$.counts.stars' BETWEEN ? AND ?", [condition.least, condition.most]);
    default:
      return "value" in condition
        ? { text: COMPARISONS[condition.test as keyof typeof COMPARISONS], values: [condition.value] }
        : { text: FLAGS[condition.test], values: [] };
  }
}

export function joined(parts: Sql[], operator: "AND" | "OR", whenNone: string): Sql {
  return {
    text: `(${parts.map(({ text }) => text).join(` ${operator} `) || whenNone})`,
    values: parts.flatMap(({ values }) => values),
  };
}

export interface CollectionNode {
  id: string;
  parent_id: string | null;
  name: string;
  query: string | null;
}

/** What `in:` can name. */
export function collectionNodes({ db, owner }: Scope): CollectionNode[] {
  return db.all("SELECT id, parent_id, name, query FROM collections WHERE owner = ?", owner);
}

/** What `tag:` can name, as pairs of id and name. */
export function tagNames({ db, owner }: Scope): [string, string][] {
  const sql = "SELECT json_group_array(json_array(id, name)) FROM tags WHERE owner = ?";
  return JSON.parse(db.column<string>(sql, owner)[0]);
}
