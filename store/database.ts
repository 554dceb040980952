import { DatabaseSync, type SQLInputValue, type StatementSync } from "node:sqlite";
import { storageError } from "./storage_error.ts";

export type SqlValue = SQLInputValue | boolean | undefined;
/** Values for `?` marks, or one object of values for `:name` marks. */
export type SqlValues = SqlValue[] | [Record<string, SqlValue>];

const STATEMENTS_KEPT = 500;
/** How long to wait for another process, such as the CLI beside the server, to finish a write. */
const BUSY_TIMEOUT_MS = 20_000;

/** A connection to the pocket's SQLite file. */
export class Database {
  /** For what the methods here do not cover, such as functions and extensions. */
  readonly sqlite: DatabaseSync;
  readonly #statements = new Map<string, StatementSync>();
  #depth = 0;
  /** The fault that made SQLite roll back the transaction that is still in hand. */
  #undoneBy: unknown;

  constructor(readonly path: string, { readOnly = false }: { readOnly?: boolean } = {}) {
    this.sqlite = this.#explained(() => new DatabaseSync(path, { readOnly, allowExtension: true }));
    this.exec(`PRAGMA busy_timeout = ${BUSY_TIMEOUT_MS}; PRAGMA foreign_keys = ON`);
  }

  exec(sql: string): void {
    this.#explained(() => this.sqlite.exec(sql));
  }

  /** Returns how many rows changed. */
  run(sql: string, ...values: SqlValues): number {
    return this.#explained(() => Number(this.#statement(sql).run(...bound(values)).changes));
  }

  get<Row>(sql: string, ...values: SqlValues): Row | undefined {
    const row = this.#explained(() => this.#statement(sql).get(...bound(values)));
    return row && { ...row } as Row;
  }

  all<Row>(sql: string, ...values: SqlValues): Row[] {
    return this.#explained(() => this.#statement(sql).all(...bound(values))).map((row) => ({ ...row }) as Row);
  }

  /** The first column of every row. */
  column<Value>(sql: string, ...values: SqlValues): Value[] {
    const rows = this.#explained(() => this.#statement(sql).all(...bound(values)));
    return rows.map((row) => Object.values(row)[0] as Value);
  }

  /** Does all of `work` or none of it. Calls can nest. `work` must not be async. */
  transaction<Result>(work: () => Result): Result {
    const outermost = this.#depth === 0;
    // IMMEDIATE takes the write lock at once: a read that turns into a write would fail without waiting.
    this.run(outermost ? "BEGIN IMMEDIATE" : "SAVEPOINT inner");
    this.#depth++;
    try {
      const result = work();
      this.run(outermost ? "COMMIT" : "RELEASE inner");
      return result;
    } catch (error) {
      // SQLite has already rolled back after some faults, such as a full disk.
      if (this.sqlite.isTransaction) this.exec(outermost ? "ROLLBACK" : "ROLLBACK TO inner; RELEASE inner");
      throw error;
    } finally {
      if (--this.#depth === 0) this.#undoneBy = undefined;
    }
  }

  close(): void {
    this.#statements.clear();
    if (this.sqlite.isOpen) this.sqlite.close();
  }

  #statement(sql: string): StatementSync {
    let statement = this.#statements.get(sql);
    if (!statement) {
      if (this.#statements.size >= STATEMENTS_KEPT) this.#statements.clear();
      statement = this.sqlite.prepare(sql);
      statement.setAllowUnknownNamedParameters(true);
      this.#statements.set(sql, statement);
    }
    return statement;
  }

  #explained<Result>(work: () => Result): Result {
    // A caller that catches the fault and goes on would otherwise commit its remaining steps one by one.
    if (this.#undoneBy) throw this.#undoneBy;
    try {
      return work();
    } catch (cause) {
      const error = storageError(cause, this.path);
      if (this.#depth > 0 && !this.sqlite.isTransaction) this.#undoneBy = error;
      throw error;
    }
  }
}

function bound(values: SqlValues): SQLInputValue[] {
  const plain = (value: SqlValue): SQLInputValue => typeof value === "boolean" ? Number(value) : value ?? null;
  const [first] = values;
  if (typeof first !== "object" || first === null || ArrayBuffer.isView(first)) {
    return (values as SqlValue[]).map(plain);
  }
  const named = Object.fromEntries(Object.entries(first).map(([name, value]) => [name, plain(value)]));
  return [named as unknown as SQLInputValue];
}
