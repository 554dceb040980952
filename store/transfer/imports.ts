import { TascaError } from "../../model/errors.ts";
import type { Skipped } from "../../model/import_report.ts";
import type { ImportProgress, ImportRun } from "../../model/transfer.ts";
import type { Database } from "../database.ts";
import type { Scope } from "../scope.ts";

const COLUMNS = "id, name, state, done, total, report, error, created_at";
const KEPT = 10;
type Row = Omit<ImportRun, "report"> & { report: string };

export function insertImport(scope: Scope, id: string, name: string): void {
  const { db, owner } = scope;
  db.run(
    "INSERT INTO imports (id, owner, name, created_at) VALUES (?, ?, ?, ?)",
    id,
    owner,
    name,
    scope.now().toISOString(),
  );
  db.run(
    `DELETE FROM imports WHERE owner = :owner AND state != 'running'
     AND id NOT IN (SELECT id FROM imports WHERE owner = :owner ORDER BY rowid DESC LIMIT ${KEPT})`,
    { owner },
  );
}

/** An import with its report. The skipped entries are left out while `brief`. */
export function getImport({ db, owner }: Scope, id: string, { brief = false } = {}): ImportRun {
  const row = db.get<Row>(`SELECT ${COLUMNS} FROM imports WHERE id = ? AND owner = ?`, id, owner);
  if (!row) throw new TascaError("not_found", `There is no import with the id "${id}".`);
  const sql = "SELECT entry, reason FROM import_skips WHERE import_id = ? ORDER BY number";
  return { ...row, report: { ...JSON.parse(row.report), skipped: brief ? [] : db.all<Skipped>(sql, id) } };
}

/** Newest first, and brief. */
export function listImports(scope: Scope): ImportRun[] {
  return scope.db.column<string>("SELECT id FROM imports WHERE owner = ? ORDER BY rowid DESC", scope.owner)
    .map((id) => getImport(scope, id, { brief: true }));
}

/** Returns whether the import is still meant to run. */
export function saveImportProgress({ db, owner }: Scope, id: string, { done, total, report }: ImportProgress): boolean {
  const { skipped, source, imported, duplicates, warnings } = report;
  const [state] = db.column<string>(
    "UPDATE imports SET done = ?, total = ?, report = ? WHERE id = ? AND owner = ? RETURNING state",
    done,
    total,
    JSON.stringify({ source, imported, duplicates, warnings }),
    id,
    owner,
  );
  if (!state) return false;
  const [saved] = db.column<number>("SELECT coalesce(max(number), 0) FROM import_skips WHERE import_id = ?", id);
  skipped.slice(saved).forEach(({ entry, reason }, at) =>
    db.run("INSERT INTO import_skips VALUES (?, ?, ?, ?)", id, saved + at + 1, entry, reason)
  );
  return state === "running";
}

/** An import ends once: a cancelled one stays cancelled. */
export function endImport({ db, owner }: Scope, id: string, state: ImportRun["state"], error?: string): void {
  const sql = "UPDATE imports SET state = ?, error = ? WHERE id = ? AND owner = ? AND state = 'running'";
  db.run(sql, state, error, id, owner);
}

/** Whether any owner's import with this id still needs its file. */
export function isImportRunning(db: Database, id: string): boolean {
  return db.get("SELECT 1 FROM imports WHERE id = ? AND state = 'running'", id) !== undefined;
}
