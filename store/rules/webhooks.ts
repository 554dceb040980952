import type { IncomingWebhook, Webhook } from "../../model/rule.ts";
import type { Database } from "../database.ts";
import type { Scope } from "../scope.ts";

export type WebhookRecord = Omit<Webhook, "waiting" | "failed"> & { secret: string };

const COLUMNS = "id, url, events, enabled, called_at, error, created_at";
/** A call is a job whose key is its webhook's id, a colon and an id of its own. `;` sorts next after `:`. */
const callsOf = (id: string): string => `kind = 'call_webhook' AND key > ${id} || ':' AND key < ${id} || ';'`;

function decoded<Row extends Pick<Webhook, "events" | "enabled">>(row: Row): Row {
  return { ...row, events: JSON.parse(String(row.events)), enabled: !!row.enabled };
}

export function listWebhooks({ db, owner }: Scope): Webhook[] {
  const calls = `SELECT count(*) FROM jobs WHERE owner = webhooks.owner AND ${callsOf("webhooks.id")}`;
  return db.all<Webhook>(
    `SELECT ${COLUMNS}, (${calls} AND state != 'failed') AS waiting, (${calls} AND state = 'failed') AS failed
     FROM webhooks WHERE owner = ? ORDER BY created_at, rowid`,
    owner,
  ).map(decoded);
}

export function findWebhook({ db, owner }: Scope, id: string): WebhookRecord | undefined {
  const sql = `SELECT ${COLUMNS}, secret FROM webhooks WHERE owner = ? AND id = ?`;
  return db.all<WebhookRecord>(sql, owner, id).map(decoded)[0];
}

export function saveWebhook({ db, owner }: Scope, webhook: WebhookRecord): void {
  db.run(
    `INSERT INTO webhooks (owner, secret, ${COLUMNS})
     VALUES (:owner, :secret, :id, :url, :events, :enabled, :called_at, :error, :created_at)
     ON CONFLICT DO UPDATE SET url = :url, events = :events, enabled = :enabled WHERE owner = :owner`,
    { ...webhook, events: JSON.stringify(webhook.events), owner },
  );
}

export function recordCall(scope: Scope, id: string, error: string | null): void {
  const sql = "UPDATE webhooks SET called_at = ?, error = ? WHERE id = ? AND owner = ?";
  scope.db.run(sql, scope.now().toISOString(), error, id, scope.owner);
}

/** Makes every waiting or failed call of a webhook due now. */
export function retryCalls(scope: Scope, id: string): void {
  scope.db.run(
    `UPDATE jobs SET state = 'queued', attempts = 0, run_at = :now
     WHERE owner = :owner AND ${callsOf(":id")} AND state != 'running'`,
    { id, owner: scope.owner, now: scope.now().getTime() },
  );
}

export function deleteWebhookRow({ db, owner }: Scope, id: string): void {
  db.run("DELETE FROM webhooks WHERE id = ? AND owner = ?", id, owner);
  db.run(`DELETE FROM jobs WHERE owner = :owner AND ${callsOf(":id")}`, { id, owner });
}

export function listIncoming({ db, owner }: Scope): IncomingWebhook[] {
  const sql = "SELECT id, name, used_at, created_at FROM incoming_webhooks WHERE owner = ? ORDER BY created_at, rowid";
  return db.all(sql, owner);
}

export function insertIncoming({ db, owner }: Scope, { id, name, created_at }: IncomingWebhook, hash: string): void {
  const sql = "INSERT INTO incoming_webhooks (id, owner, name, secret, created_at) VALUES (?, ?, ?, ?, ?)";
  db.run(sql, id, owner, name, hash, created_at);
}

/** Notes that a token was used, and gives its owner. */
export function useIncoming(db: Database, hash: string, now: Date): string | undefined {
  const sql = "UPDATE incoming_webhooks SET used_at = ? WHERE secret = ? RETURNING owner";
  return db.column<string>(sql, now.toISOString(), hash)[0];
}

export function deleteIncoming({ db, owner }: Scope, id: string): boolean {
  return db.run("DELETE FROM incoming_webhooks WHERE id = ? AND owner = ?", id, owner) > 0;
}
