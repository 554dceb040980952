import { createHash } from "node:crypto";
import { TascaError } from "../../model/errors.ts";
import type { SqlValue } from "../database.ts";
import type { Scope } from "../scope.ts";
import type { Column, Section } from "./columns.ts";
import type { ExportRecord } from "./dump.ts";
import { BODY_COLUMNS, PORTABLE_SETTINGS } from "./sections.ts";

const ID_IN_TEXT = /\b[\da-z]{16}\b/g;
type Row = Record<string, SqlValue>;

/**
 * Adds the records of an export to one owner's pocket. The file is not trusted: a record can name only rows that the
 * same file brought, and no row that is already there is changed, except to give an item the content that it lacks.
 */
export class Merge {
  /** For each table, what each id in the file became. */
  readonly #ids = new Map<string, Map<string, string>>();
  /** Rows that stand for a record already, and so are no other record's twin. */
  readonly #claimed = new Set<string>();

  /** With `pretend`, nothing is written. */
  constructor(private readonly scope: Scope, private readonly pretend = false) {}

  /** Returns whether the record was new. Throws, with the reason, if it cannot be used. */
  add(section: Section, record: ExportRecord): boolean {
    const row = Object.fromEntries(
      Object.entries(section.columns).map(([name, column]) => [name, this.#value(name, column, record[name])]),
    );
    if (section.table === "settings") checked(`${row.key}`, { schema: PORTABLE_SETTINGS[`${row.key}`] }, record.value);
    if (!("id" in row)) return this.#insert(section, row);
    const given = `${row.id}`;
    const { id, taken } = this.#placeFor(section.table, given);
    const known = taken ? id : this.#twinOf(section, row);
    if (!known) this.#insert(section, { ...row, id });
    else if (section.table === "items") this.#fillIfEmpty(known, row);
    this.#ids.getOrInsertComputed(section.table, () => new Map()).set(given, known ?? id);
    if (!section.unique) this.#claimed.add(known ?? id);
    return !known;
  }

  #value(name: string, column: Column, given: unknown): SqlValue {
    const parsed = checked(name, column, given);
    if (parsed === null || parsed === undefined) return null;
    if (column.refers) {
      const id = this.#ids.get(column.refers)?.get(`${parsed}`);
      if (id || column.schema.safeParse(null).success) return id ?? null;
      throw new TascaError("invalid_input", `${name}: "${parsed}" is not among the file's ${column.refers}.`);
    }
    // As given, because parsing reorders an object's keys.
    const value = column.stored === "json" ? JSON.stringify(given ?? parsed) : parsed as SqlValue;
    return column.mentions ? `${value}`.replace(ID_IN_TEXT, (id) => this.#renamed(id)) : value;
  }

  #renamed(id: string): string {
    return this.#ids.values().find((ids) => ids.has(id))?.get(id) ?? id;
  }

  /** An id that another owner has is replaced by one made from it, so that a second import finds the same row. */
  #placeFor(table: string, given: string): { id: string; taken: boolean } {
    const { db, owner } = this.scope;
    for (let id = given;; id = createHash("sha256").update(`${owner} ${id}`).digest("hex").slice(0, 16)) {
      const [holder] = db.column<string>(`SELECT owner FROM ${table} WHERE id = ?`, id);
      if (holder === undefined || holder === owner) return { id, taken: holder === owner };
    }
  }

  #twinOf({ table, twinBy, unique }: Section, row: Row): string | undefined {
    if (!twinBy) return undefined;
    const same = twinBy.map((name) => `"${name}" ${unique ? "=" : "IS"} :${name}`).join(" AND ");
    // The plus keeps SQLite from preferring the owner's index to the item's.
    const owned = twinBy.includes("item_id") ? "+owner" : "owner";
    const { db, owner } = this.scope;
    return db.column<string>(`SELECT id FROM ${table} WHERE ${owned} = :owner AND ${same}`, { ...row, owner })
      .find((id) => !this.#claimed.has(id));
  }

  #insert({ table, columns, ownerless }: Section, row: Row): boolean {
    if (this.pretend) return true;
    const { db, owner } = this.scope;
    const isItem = table === "items";
    const names = Object.keys(columns).filter((name) => !isItem || !BODY_COLUMNS.includes(name));
    if (!ownerless) names.push("owner");
    const added = db.run(
      `INSERT INTO ${table} (${names.map((name) => `"${name}"`)}) VALUES (${names.map((name) => `:${name}`)})
       ${"id" in row ? "" : "ON CONFLICT DO NOTHING"}`,
      { ...row, owner },
    );
    if (isItem) {
      db.run(
        "INSERT INTO item_bodies (seq, content, text, metadata) SELECT seq, :content, :text, :metadata FROM items WHERE id = :id",
        row,
      );
    }
    return added > 0;
  }

  #fillIfEmpty(id: string, row: Row): void {
    if (this.pretend || !row.text) return;
    const { db } = this.scope;
    const filled = db.run(
      `UPDATE item_bodies SET content = :content, text = :text, metadata = :metadata
       WHERE text = '' AND content = '' AND seq = (SELECT seq FROM items WHERE id = :id AND kind = :kind AND state != 'ready')`,
      { ...row, id },
    );
    if (!filled) return;
    db.run(
      `UPDATE items SET excerpt = :excerpt, word_count = :word_count, state = 'ready', error = NULL,
         title = iif(instr(url, title), :title, title) WHERE id = :id`,
      { ...row, id },
    );
  }
}

function checked(name: string, { schema }: Column, value: unknown): unknown {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw new TascaError("invalid_input", `${[name, ...path].join(".")}: ${message}`);
}
