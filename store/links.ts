import type { Scope } from "./scope.ts";

/** The next saved links after the one numbered `seq`, in the order that they were saved. The trash is left out. */
export function linksAfter({ db, owner }: Scope, seq: number, limit: number): { id: string; seq: number }[] {
  return db.all(
    `SELECT id, seq FROM items NOT INDEXED
     WHERE seq > ? AND owner = ? AND kind IN ('link', 'pdf') AND url NOTNULL AND trashed_at ISNULL ORDER BY seq LIMIT ?`,
    seq,
    owner,
    limit,
  );
}
