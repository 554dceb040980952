import type { ErrorCode } from "../model/errors.ts";
import { type Job, PRIORITY, type Priority } from "../model/job.ts";
import type { FailedJob, WaitingJobs } from "../model/job_report.ts";
import type { Database } from "./database.ts";
import type { Scope } from "./scope.ts";

const COLUMNS = "id, owner, kind, item_id, payload, state, attempts, run_at, error, error_code";
type JobRow = Omit<Job, "payload"> & { payload: string };
const jobOf = (row: JobRow): Job => ({ ...row, payload: JSON.parse(row.payload) });

export interface NewJob {
  kind: string;
  item?: string;
  /** Tells jobs of one kind apart. The default is the item, so an item has one job of each kind. */
  key?: string;
  payload?: Record<string, unknown>;
  priority?: Priority;
  delayMs?: number;
}

/** Queues a job. One that is already there gets the new payload and a fresh start. */
export function insertJob(
  scope: Scope,
  { kind, item, key = item ?? "", payload = {}, priority = "now", delayMs = 0 }: NewJob,
): void {
  scope.db.run(
    `INSERT INTO jobs (owner, kind, key, item_id, payload, priority, run_at) VALUES (?, ?, ?, ?, ?, ?, ?)
     ON CONFLICT DO UPDATE SET
       payload = excluded.payload, priority = min(priority, excluded.priority), run_at = excluded.run_at, attempts = 0,
       error = NULL, error_code = NULL, again = state = 'running', state = iif(state = 'running', state, 'queued')`,
    scope.owner,
    kind,
    key,
    item,
    JSON.stringify(payload),
    PRIORITY[priority],
    scope.now().getTime() + delayMs,
  );
}

/**
 * The job that is next, if it is due, for each owner, kind and priority: most urgent first. It hops through the index
 * from one such group to the next, so it costs the same however long the queue is.
 */
export function dueJobs(db: Database, now: number): Job[] {
  const first = (after: string): string =>
    `SELECT id FROM jobs INDEXED BY jobs_due WHERE state = 'queued' ${after} ORDER BY owner, kind, priority, run_at LIMIT 1`;
  return db.all<JobRow>(
    `WITH RECURSIVE heads (head) AS (
       SELECT (${first("")}) UNION ALL
       SELECT (${first("AND (owner, kind, priority) >= (last.owner, last.kind, last.priority + 1)")})
       FROM heads JOIN jobs AS last ON last.id = head)
     SELECT ${COLUMNS} FROM heads CROSS JOIN jobs ON id = head WHERE run_at <= ? ORDER BY priority, run_at, id`,
    now,
  ).map(jobOf);
}

/** The jobs of an item, and of the items that its findings became, two steps deep (screenshot, link, recipe). */
export function jobsFlowingFrom({ db, owner }: Scope, itemId: string): Job[] {
  return db.all<JobRow>(
    `WITH RECURSIVE family (id, depth) AS (
       SELECT :itemId, 0 UNION
       SELECT target_id, depth + 1 FROM findings JOIN family ON item_id = family.id WHERE target_id NOTNULL AND depth < 2)
     SELECT ${COLUMNS} FROM jobs INDEXED BY jobs_by_item
     WHERE item_id IN (SELECT id FROM family) AND item_id NOTNULL AND owner = :owner ORDER BY priority, id`,
    { itemId, owner },
  ).map(jobOf);
}

export function listJobs({ db, owner }: Scope, filter: { state: Job["state"]; kind?: string; limit: number }): Job[] {
  return db.all<JobRow>(
    `SELECT ${COLUMNS} FROM jobs WHERE owner = :owner AND state = :state AND (:kind ISNULL OR kind = :kind) LIMIT :limit`,
    { owner, state: filter.state, kind: filter.kind, limit: filter.limit },
  ).map(jobOf);
}

export function countJobs({ db, owner }: Scope): Record<Job["state"], number> {
  const count = (state: Job["state"]): number =>
    db.column<number>(`SELECT count(*) FROM jobs WHERE owner = ? AND state = '${state}'`, owner)[0];
  return { queued: count("queued"), running: count("running"), failed: count("failed") };
}

/** The queue by kind. The counts come from the index alone and the reasons from a sample, so a long queue is quick. */
export function waitingJobs({ db, owner, now }: Scope): WaitingJobs[] {
  const queued = "FROM jobs INDEXED BY jobs_due WHERE state = 'queued' AND owner = :owner";
  // Naming every priority lets the index be searched by time.
  const ofKind = `${queued} AND kind = :kind AND priority IN (${Object.values(PRIORITY)})`;
  const waiting: WaitingJobs[] = [];
  const kindAfter = (kind: string): string | null =>
    db.column<string | null>(`SELECT min(kind) ${queued} AND kind > :kind`, { owner, kind })[0];
  for (let kind = kindAfter(""); kind !== null; kind = kindAfter(kind)) {
    const asked = { owner, kind, now: now().getTime() };
    const { due, put_off, next_at } = db.get<{ due: number; put_off: number; next_at: number }>(
      `SELECT (SELECT count(*) ${ofKind} AND run_at <= :now) AS due,
         (SELECT count(*) ${ofKind} AND run_at > :now) AS put_off, (SELECT min(run_at) ${ofKind}) AS next_at`,
      asked,
    )!;
    const reasons = db.all<WaitingJobs["reasons"][number]>(
      `SELECT error_code AS code, min(error) AS error FROM (SELECT error_code, error ${ofKind} AND run_at > :now LIMIT 500)
       WHERE error NOTNULL GROUP BY error_code ORDER BY count(*) DESC LIMIT 3`,
      asked,
    );
    waiting.push({ kind, count: due + put_off, put_off, next_at, reasons });
  }
  return waiting;
}

export function countJobsIn({ db, owner }: Scope, state: "running" | "failed"): number {
  return db.column<number>(
    `SELECT count(*) FROM jobs INDEXED BY jobs_${state} WHERE owner = ? AND state = '${state}'`,
    owner,
  )[0];
}

/** Newest first, from below the id `before`. */
export function failedJobs({ db, owner }: Scope, limit: number, before = Number.MAX_SAFE_INTEGER): FailedJob[] {
  return db.all<FailedJob>(
    `SELECT id, kind, item_id, error, (SELECT title FROM items WHERE items.id = item_id) AS title
     FROM jobs INDEXED BY jobs_failed WHERE state = 'failed' AND owner = ? AND id < ? ORDER BY id DESC LIMIT ?`,
    owner,
    before,
    limit,
  );
}

export function failedJobIds({ db, owner }: Scope): number[] {
  return db.column("SELECT id FROM jobs INDEXED BY jobs_failed WHERE state = 'failed' AND owner = ?", owner);
}

export function putOffJobIds(scope: Scope, kind: string): number[] {
  return scope.db.column(
    "SELECT id FROM jobs INDEXED BY jobs_due WHERE state = 'queued' AND owner = ? AND kind = ? AND run_at > ?",
    scope.owner,
    kind,
    scope.now().getTime(),
  );
}

export function findJob({ db, owner }: Scope, id: number): Job | undefined {
  const row = db.get<JobRow>(`SELECT ${COLUMNS} FROM jobs WHERE id = ? AND owner = ?`, id, owner);
  return row && jobOf(row);
}

/** Makes a waiting or failed job due now. Returns whether there was one. */
export function retryJob(scope: Scope, id: number): boolean {
  return scope.db.run(
    `UPDATE jobs SET run_at = ?, attempts = iif(state = 'failed', 0, attempts), state = 'queued'
     WHERE id = ? AND owner = ? AND state != 'running'`,
    scope.now().getTime(),
    id,
    scope.owner,
  ) > 0;
}

/** Makes due whatever was put off only because Tasca was offline. */
export function wakeOfflineJobs(db: Database, now: number): void {
  db.run("UPDATE jobs SET run_at = :now WHERE state = 'queued' AND error_code = 'offline' AND run_at > :now", { now });
}

/** Takes a queued job for `holder`, unless another process got it first. */
export function leaseJob(db: Database, id: number, holder: string, until: number): Job | undefined {
  const [row] = db.all<JobRow>(
    `UPDATE jobs SET state = 'running', holder = ?, lease_until = ?, attempts = attempts + 1, again = 0
     WHERE id = ? AND state = 'queued' RETURNING ${COLUMNS}`,
    holder,
    until,
    id,
  );
  return row && jobOf(row);
}

export function renewLeases(db: Database, holder: string, until: number): void {
  db.run("UPDATE jobs SET lease_until = ? WHERE state = 'running' AND holder = ?", until, holder);
}

export function listLeases(db: Database): { holder: string; until: number }[] {
  return db.all("SELECT holder, max(lease_until) AS until FROM jobs WHERE state = 'running' GROUP BY holder");
}

/** Puts `holder`'s jobs back in the queue. After an orderly stop, the try is not held against them. */
export function releaseLeases(db: Database, holder: string, { orderly }: { orderly: boolean }): void {
  db.run(
    "UPDATE jobs SET state = 'queued', holder = NULL, attempts = max(0, attempts - ?) WHERE state = 'running' AND holder = ?",
    orderly,
    holder,
  );
}

export function completeJob(db: Database, id: number, holder: string): void {
  if (db.run("DELETE FROM jobs WHERE id = ? AND holder = ? AND NOT again", id, holder)) return;
  db.run("UPDATE jobs SET state = 'queued', holder = NULL WHERE id = ? AND holder = ?", id, holder);
}

export interface Setback {
  error: string | null;
  code: ErrorCode | null;
  /** When to try again, or null to give up. */
  retryAt: number | null;
  /** Whether this try counts towards giving up. */
  counts: boolean;
}

export function setJobBack(db: Database, id: number, holder: string, setback: Setback): void {
  db.run(
    `UPDATE jobs SET holder = NULL, error = :error, error_code = :code, attempts = max(0, attempts - NOT :counts),
       state = iif(:retryAt ISNULL AND NOT again, 'failed', 'queued'), run_at = iif(again, run_at, coalesce(:retryAt, run_at))
     WHERE id = :id AND holder = :holder`,
    { ...setback, id, holder },
  );
}
