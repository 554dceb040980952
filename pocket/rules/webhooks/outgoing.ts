import { randomBytes } from "node:crypto";
import { TascaError } from "../../../model/errors.ts";
import { newId } from "../../../model/id.ts";
import { type Webhook, WEBHOOK_EVENTS, type WebhookChanges } from "../../../model/rule.ts";
import { insertUndo } from "../../../store/organise/undos.ts";
import {
  deleteWebhookRow,
  findWebhook,
  listWebhooks,
  retryCalls,
  saveWebhook,
  type WebhookRecord,
} from "../../../store/rules/webhooks.ts";
import { webAddress } from "../../capture/link.ts";
import type { Pocket } from "../../context.ts";
import { trustTyped } from "../../feeds/trust.ts";

export const SECRET_PREFIX = "whsec_";

export function webhookRecord(pocket: Pocket, id: string): WebhookRecord {
  const webhook = findWebhook(pocket, id);
  if (!webhook) throw new TascaError("not_found", `There is no webhook with the id "${id}".`);
  return webhook;
}

export function createWebhook(pocket: Pocket, given: WebhookChanges & { url: string }): Webhook & { secret: string } {
  const made = {
    id: newId(),
    url: given.url,
    events: [...WEBHOOK_EVENTS],
    enabled: true,
    secret: SECRET_PREFIX + randomBytes(32).toString("base64"),
    called_at: null,
    error: null,
    created_at: pocket.now().toISOString(),
  };
  return { ...store(pocket, made, given), secret: made.secret };
}

export function changeWebhook(pocket: Pocket, id: string, changes: WebhookChanges): Webhook {
  return store(pocket, webhookRecord(pocket, id), changes);
}

function store(pocket: Pocket, webhook: WebhookRecord, changes: WebhookChanges): Webhook {
  const typed = changes.url === undefined ? undefined : webAddress(changes.url);
  return pocket.db.transaction(() => {
    saveWebhook(pocket, { ...webhook, ...changes, url: typed?.href ?? webhook.url });
    if (typed) trustTyped(pocket, webhook.id, typed);
    return listWebhooks(pocket).find(({ id }) => id === webhook.id)!;
  });
}

export function retryWebhook(pocket: Pocket, id: string): void {
  retryCalls(pocket, webhookRecord(pocket, id).id);
}

/** Its unsent calls go with it. Returns a token for `restoreDeleted`. */
export function deleteWebhook(pocket: Pocket, id: string): string {
  return pocket.db.transaction(() => {
    const token = insertUndo(pocket, { type: "webhook", webhook: webhookRecord(pocket, id) });
    deleteWebhookRow(pocket, id);
    return token;
  });
}
