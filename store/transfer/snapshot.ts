import { TascaError } from "../../model/errors.ts";
import { Database } from "../database.ts";
import { MIGRATIONS } from "../migrations/list.ts";
import { formatVersion } from "../open.ts";
import { SECTIONS } from "./sections.ts";

// Whole-database work. It takes seconds on a large pocket, so `snapshot_worker.ts` does it off the main thread.

export interface Holdings {
  items: number;
  /** The stored files that it refers to. */
  hashes: string[];
}

/** Copies the database as it is at one moment, while others may be writing to it. */
export function takeSnapshot({ from, to }: { from: string; to: string }): Holdings {
  withDatabase(from, (db) => db.run("VACUUM INTO ?", to));
  return withDatabase(to, holdingsOf);
}

/** Throws unless the database of the backup called `name` is sound and this version can open it. */
export function checkSnapshot({ path, name }: { path: string; name: string }): Holdings {
  return withDatabase(path, (db) => {
    refuseNewer(db, name);
    const [verdict] = db.column<string>("PRAGMA integrity_check(1)");
    if (verdict === "ok" && formatVersion(db) > 0) return holdingsOf(db);
    throw new TascaError("invalid_input", `The database in ${name} is damaged. Use another backup.`);
  });
}

/**
 * Throws if a server or a command has the database open, which is when SQLite denies a lock on the whole file.
 * Otherwise this is the last connection, and closing it folds the log into the database.
 */
export function claimDatabase(path: string): void {
  withDatabase(path, (db) => {
    refuseNewer(db, path);
    try {
      db.sqlite.exec("PRAGMA busy_timeout = 300; PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE; ROLLBACK");
    } catch (cause) {
      if (!/locked|busy/i.test(`${cause}`)) throw cause;
      throw new TascaError("conflict", "This pocket is in use. Stop the server, then restore again.", { cause });
    }
  });
}

/** Whether nobody has put anything into the pocket. */
export function isBlank(path: string): boolean {
  return withDatabase(path, (db) => {
    const tables = db.column<string>("SELECT name FROM sqlite_schema WHERE type = 'table'");
    if (tables.length === 0) return true;
    const used = SECTIONS.filter(({ table }) => tables.includes(table))
      .some(({ table, where = "true" }) => db.get(`SELECT 1 FROM ${table} WHERE ${where} LIMIT 1`));
    return !used && tables.includes("users") && db.column<number>("SELECT count(*) FROM users")[0] <= 1;
  });
}

function refuseNewer(db: Database, name: string): void {
  if (formatVersion(db) <= MIGRATIONS.length) return;
  throw new TascaError(
    "unsupported",
    `${name} was made by a newer Tasca. Nothing has been changed. Update Tasca first.`,
  );
}

function holdingsOf(db: Database): Holdings {
  return {
    items: db.column<number>("SELECT count(*) FROM items")[0],
    hashes: db.column<string>("SELECT DISTINCT hash FROM item_files"),
  };
}

function withDatabase<Result>(path: string, work: (db: Database) => Result): Result {
  const db = new Database(path);
  try {
    return work(db);
  } finally {
    db.close();
  }
}
