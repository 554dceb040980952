import { rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { TascaError } from "../model/errors.ts";
import { Database } from "./database.ts";
import { MIGRATIONS } from "./migrations/list.ts";
import { storageError } from "./storage_error.ts";

export const DATABASE_NAME = "tasca.db";

/** Opens the database in `dataDir`, making it or bringing it up to date first. */
export function openDatabase(dataDir: string, migrations: readonly string[] = MIGRATIONS): Database {
  try {
    Deno.mkdirSync(dataDir, { recursive: true, mode: 0o700 });
  } catch (error) {
    throw storageError(error, dataDir);
  }
  const db = new Database(join(dataDir, DATABASE_NAME));
  try {
    const version = formatVersion(db);
    if (version > migrations.length) {
      throw new TascaError(
        "unsupported",
        `${db.path} was made by a newer Tasca (format ${version}; this one reads up to ${migrations.length}). ` +
          "It has not been changed. Update Tasca to open it.",
      );
    }
    useWriteAheadLog(db);
    if (version < migrations.length) migrate(db, migrations);
    return db;
  } catch (error) {
    db.close();
    throw storageError(error, db.path);
  }
}

/** How many migrations the database has had. */
export function formatVersion(db: Database): number {
  return db.column<number>("PRAGMA user_version")[0];
}

/** The log lets the CLI and the server work together. FULL makes a save survive a power cut too. */
function useWriteAheadLog(db: Database): void {
  // Changing the journal ignores the busy timeout, and two processes may be making the same new pocket.
  for (let tries = 1;; tries++) {
    try {
      return db.exec("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA journal_size_limit = 16000000");
    } catch (error) {
      if (tries === 20) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5 * tries);
    }
  }
}

function migrate(db: Database, migrations: readonly string[]): void {
  db.transaction(() => {
    // Asked again under the lock, because another process may have got there first.
    const from = formatVersion(db);
    if (from >= migrations.length) return;
    if (from > 0) keepCopy(db.path, from);
    for (const sql of migrations.slice(from)) db.exec(sql);
    db.exec(`PRAGMA user_version = ${migrations.length}`);
  });
}

/** Migrations never touch the stored files, so the database alone is a whole backup. */
function keepCopy(path: string, version: number): void {
  const copy = join(dirname(path), "backups", `before-upgrade-from-format-${version}.db`);
  const partial = `${copy}.part`;
  Deno.mkdirSync(dirname(copy), { recursive: true });
  rmSync(partial, { force: true });
  // The connection that holds the lock is in a transaction, where SQLite makes no copy.
  const reader = new Database(path, { readOnly: true });
  try {
    reader.run("VACUUM INTO ?", partial);
    Deno.renameSync(partial, copy);
  } finally {
    reader.close();
    rmSync(partial, { force: true });
  }
}
