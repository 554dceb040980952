import type { KeptRow, ListSource } from "../../model/anime_list.ts";
import type { Scope } from "../scope.ts";

const SELECT = "SELECT source, key, item_id, row, waiting FROM anime_list_rows";
type Stored = Omit<KeptRow, "row" | "waiting"> & { row: string; waiting: number };

function keptRowOf(stored: Stored): KeptRow {
  return { ...stored, row: JSON.parse(stored.row), waiting: stored.waiting === 1 };
}

export function saveListRow({ db, owner }: Scope, kept: KeptRow): void {
  db.run(
    `INSERT INTO anime_list_rows VALUES (:owner, :source, :key, :item_id, :row, :waiting)
     ON CONFLICT DO UPDATE SET item_id = :item_id, row = :row, waiting = :waiting`,
    { ...kept, owner, row: JSON.stringify({ ...kept.row, media: undefined }) },
  );
}

export function findListRow({ db, owner }: Scope, source: ListSource, key: string): KeptRow | undefined {
  const stored = db.get<Stored>(`${SELECT} WHERE owner = ? AND source = ? AND key = ?`, owner, source, key);
  return stored && keptRowOf(stored);
}

/** The rows that an entry came from, oldest first. */
export function listRowsOf({ db, owner }: Scope, itemId: string): KeptRow[] {
  return db.all<Stored>(`${SELECT} WHERE item_id = ? AND +owner = ? ORDER BY rowid`, itemId, owner).map(keptRowOf);
}

/** In the order in which they were imported. */
export function waitingListRows({ db, owner }: Scope): KeptRow[] {
  return db.all<Stored>(`${SELECT} WHERE owner = ? AND waiting ORDER BY rowid`, owner).map(keptRowOf);
}
