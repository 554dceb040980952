import type { Database } from "../database.ts";

const BULK_SETTINGS = Object.entries({ cache_size: -32_000, wal_autocheckpoint: 20_000 });

/**
 * Until disposed of, the connection keeps more pages in memory and copies its log back less often. Disposing of it
 * puts all that `hastyTransaction` wrote on the disk.
 */
export function bulkWriting(db: Database): Disposable {
  const apply = (settings: [string, number][]): void =>
    db.exec(settings.map(([name, value]) => `PRAGMA ${name} = ${value}`).join(";"));
  const usual = BULK_SETTINGS.map(([name]): [string, number] => [name, db.column<number>(`PRAGMA ${name}`)[0]]);
  // Otherwise another import has changed them, and will change them back.
  const first = !isBulkWriting(db);
  apply(BULK_SETTINGS);
  return {
    [Symbol.dispose](): void {
      if (!db.sqlite.isOpen) return;
      if (first) apply(usual);
      db.exec("PRAGMA wal_checkpoint(PASSIVE)");
    },
  };
}

export function isBulkWriting(db: Database): boolean {
  return db.column<number>("PRAGMA cache_size")[0] === BULK_SETTINGS[0][1];
}

/** A transaction that does not wait for the disk. A power cut can take it back, whole, until `bulkWriting` ends. */
export function hastyTransaction(db: Database, work: () => void): void {
  db.exec("PRAGMA synchronous = NORMAL");
  try {
    db.transaction(work);
  } finally {
    db.exec("PRAGMA synchronous = FULL");
  }
}
