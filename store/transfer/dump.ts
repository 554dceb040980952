import type { SQLInputValue } from "node:sqlite";
import { Database } from "../database.ts";
import type { Scope } from "../scope.ts";
import type { Section } from "./columns.ts";
import { SECTIONS } from "./sections.ts";

export type ExportRecord = Record<string, unknown>;

/** The chosen items and the notes attached to them. */
const CHOSEN = `chosen (id) AS MATERIALIZED (
  SELECT items.id FROM json_each(:ids) CROSS JOIN items ON items.id = value WHERE owner = :owner
  UNION SELECT items.id FROM chosen JOIN items ON parent_id = chosen.id WHERE owner = :owner AND trashed_at IS NULL)`;
const TAG_NAMES = `(SELECT json_group_array(tags.name ORDER BY tags.name) FROM item_tags JOIN tags ON tags.id = tag_id
  WHERE item_id = items.id)`;

/** One owner's rows as they were at one moment, read on a connection of its own. Declare it with `using`. */
export class Dump implements Disposable {
  readonly #db: Database;
  readonly #values: Record<string, SQLInputValue>;

  /** Without `ids` it is the whole pocket. */
  constructor({ db, owner }: Scope, private readonly ids?: string[]) {
    this.#db = new Database(db.path, { readOnly: true });
    this.#db.exec("BEGIN");
    this.#values = { owner, ids: JSON.stringify(ids ?? []) };
  }

  count(sections: Section[] = SECTIONS): number {
    const counts = sections.map((section) =>
      this.#db.column<number>(`WITH RECURSIVE ${CHOSEN} SELECT count(*) ${this.#from(section)}`, this.#values)[0]
    );
    return counts.reduce((sum, count) => sum + count, 0);
  }

  *records(section: Section): Generator<ExportRecord> {
    const columns = Object.entries(section.columns);
    const list = columns.map(([name]) => `"${name}"`).join(", ");
    for (const row of "parent_id" in section.columns ? this.#parentsFirst(section, list) : this.#rows(section, list)) {
      const record: ExportRecord = { ...row };
      for (const [name, { stored }] of columns) {
        if (stored && row[name] !== null) {
          record[name] = stored === "flag" ? row[name] === 1 : JSON.parse(`${row[name]}`);
        }
      }
      yield "tags" in row ? { ...record, tags: JSON.parse(`${row.tags}`) } : record;
    }
  }

  [Symbol.dispose](): void {
    this.#db.close();
  }

  *#rows(section: Section, list: string): Generator<ExportRecord> {
    const statement = this.#db.sqlite.prepare(`WITH RECURSIVE ${CHOSEN} SELECT ${list} ${this.#from(section)}`);
    yield* statement.iterate(this.#values);
  }

  /** Items and collections. A smart collection comes late, because its search can name other collections. */
  *#parentsFirst(section: Section, list: string): Generator<ExportRecord> {
    const isItems = section.table === "items";
    const rows = this.#db.all<{ id: string; parent_id: string | null }>(
      `WITH RECURSIVE ${CHOSEN} SELECT id, parent_id ${this.#from(section)} ORDER BY ${
        isItems ? "seq" : "query NOTNULL, rowid"
      }`,
      this.#values,
    );
    const parents = new Map(rows.map(({ id, parent_id }) => [id, parent_id]));
    const sql = isItems
      ? `SELECT ${list}, ${TAG_NAMES} AS tags FROM items JOIN item_bodies USING (seq) WHERE id = ?`
      : `SELECT ${list} FROM ${section.table} WHERE id = ?`;
    for (const row of rows) {
      const line: string[] = [];
      for (let id: string | null = row.id; id !== null && parents.has(id);) {
        line.push(id);
        id = parents.get(id) ?? null;
        parents.delete(line.at(-1)!);
      }
      for (const id of line.reverse()) yield this.#db.get<ExportRecord>(sql, id)!;
    }
  }

  #from({ table, columns, ownerless, where = "true", withItems }: Section): string {
    const [[first, { refers }]] = Object.entries(columns);
    const owned = ownerless
      ? `EXISTS (SELECT 1 FROM ${refers} AS holder WHERE holder.id = ${table}.${first} AND holder.owner = :owner)`
      : "owner = :owner";
    const chosen = this.ids ? withItems ?? ("item_id" in columns ? "item_id IN chosen" : "false") : "true";
    return `FROM ${table} WHERE ${owned} AND ${where} AND ${chosen}`;
  }
}
