import type { Reading } from "../model/reading.ts";
import type { Scope } from "./scope.ts";

export function saveReading({ db, owner }: Scope, itemId: string, reading: Reading, fingerprint: string | null): void {
  db.run(
    "INSERT OR REPLACE INTO readings (item_id, fingerprint, reading) SELECT id, ?, ? FROM items WHERE id = ? AND owner = ?",
    fingerprint,
    JSON.stringify(reading),
    itemId,
    owner,
  );
}

export function findReading({ db, owner }: Scope, itemId: string): Reading | undefined {
  const [reading] = db.column<string>(
    "SELECT reading FROM readings JOIN items ON id = item_id WHERE item_id = ? AND owner = ?",
    itemId,
    owner,
  );
  return reading === undefined ? undefined : JSON.parse(reading);
}
