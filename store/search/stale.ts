import { TascaError } from "../../model/errors.ts";
import type { Database } from "../database.ts";
import type { Scope } from "../scope.ts";

/** Items that wait to be indexed, the last marked first. */
export function staleSeqs({ db, owner }: Scope, limit: number, offset = 0): number[] {
  // This runs at every save, and SQLite would prepare it afresh each time for a bare `LIMIT ?`.
  const sql = "SELECT seq FROM search_stale WHERE owner = ? ORDER BY turn DESC LIMIT CAST(? AS INTEGER) OFFSET ?";
  return db.column(sql, owner, limit, offset);
}

export function staleCount({ db, owner }: Scope): number {
  return db.column<number>("SELECT count(*) FROM search_stale WHERE owner = ?", owner)[0];
}

export function isStale({ db }: Scope, seq: number): boolean {
  return db.get("SELECT 1 FROM search_stale WHERE seq = ?", seq) !== undefined;
}

/** Does `work` unless it cannot write: another process keeps the lock past `waitMs`, or the disk is full. */
export function writeIfFree(db: Database, waitMs: number, work: () => void): boolean {
  const [usual] = db.column<number>("SELECT timeout FROM pragma_busy_timeout");
  db.exec(`PRAGMA busy_timeout = ${waitMs}`);
  try {
    work();
    return true;
  } catch (error) {
    if (error instanceof TascaError && error.code === "storage") return false;
    throw error;
  } finally {
    db.exec(`PRAGMA busy_timeout = ${usual}`);
  }
}
