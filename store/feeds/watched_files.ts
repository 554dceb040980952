import type { Scope } from "../scope.ts";

export interface WatchedFile {
  path: string;
  stamp: string;
  /** Null when it was too large to read, or could not be opened. */
  hash: string | null;
  error: string | null;
}

/** `folder` ends with its separator. Every path below it sorts between these two. */
const UNDER = "owner = :owner AND path >= :folder AND path < :folder || char(1114111)";

/** The stamp of each file that has been dealt with, by its path. Refused files are left out, to be tried afresh. */
export function stampsUnder({ db, owner }: Scope, folder: string): Map<string, string> {
  const sql = `SELECT json_group_array(json_array(path, stamp)) FROM watched_files WHERE ${UNDER} AND error ISNULL`;
  return new Map(JSON.parse(db.column<string>(sql, { owner, folder })[0]));
}

export function hasTaken({ db, owner }: Scope, hash: string): boolean {
  const sql = "SELECT 1 FROM watched_files WHERE owner = ? AND hash = ? AND error ISNULL LIMIT 1";
  return db.column(sql, owner, hash).length > 0;
}

export function saveWatchedFile({ db, owner }: Scope, { path, stamp, hash, error }: WatchedFile): void {
  const sql = "INSERT OR REPLACE INTO watched_files (owner, path, stamp, hash, error) VALUES (?, ?, ?, ?, ?)";
  db.run(sql, owner, path, stamp, hash, error);
}

export function forgetRefusalsUnder({ db, owner }: Scope, folder: string): void {
  db.run(`DELETE FROM watched_files WHERE ${UNDER} AND error NOTNULL`, { owner, folder });
}

export function tallyUnder({ db, owner }: Scope, folder: string): { taken: number; refusals: string[] } {
  const values = { owner, folder };
  return {
    taken:
      db.column<number>(`SELECT count(DISTINCT hash) FROM watched_files WHERE ${UNDER} AND error ISNULL`, values)[0],
    refusals: db.column(`SELECT error FROM watched_files WHERE ${UNDER} AND error NOTNULL LIMIT 20`, values),
  };
}
