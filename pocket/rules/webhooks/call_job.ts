import { createHmac } from "node:crypto";
import { Buffer } from "node:buffer";
import { TascaError } from "../../../model/errors.ts";
import { findWebhook, recordCall, type WebhookRecord } from "../../../store/rules/webhooks.ts";
import type { Pocket } from "../../context.ts";
import { httpForTyped } from "../../feeds/trust.ts";
import type { RunJob } from "../../jobs/background.ts";
import { SECRET_PREFIX, webhookRecord } from "./outgoing.ts";
import { type Call, callOf } from "./queue.ts";

const TIME_LIMIT_MS = 15_000;

export const run: RunJob = async (pocket, { payload }) => {
  const call = payload as Call;
  const webhook = findWebhook(pocket, call.webhook);
  if (!webhook) return;
  if (!webhook.enabled) throw new TascaError("conflict", "The webhook was switched off before this call was made.");
  await send(pocket, webhook, call);
};

/** Makes one call now, and throws if it is not accepted. */
export async function testWebhook(pocket: Pocket, id: string): Promise<void> {
  await send(pocket, webhookRecord(pocket, id), callOf(pocket, id, { type: "webhook.test", data: {} }));
}

/** The signature is that of Standard Webhooks, so that receivers can check it with a library. */
async function send(pocket: Pocket, webhook: WebhookRecord, { id, body }: Call): Promise<void> {
  const timestamp = Math.floor(pocket.now().getTime() / 1000);
  const key = Buffer.from(webhook.secret.slice(SECRET_PREFIX.length), "base64");
  const signature = createHmac("sha256", key).update(`${id}.${timestamp}.${body}`).digest("base64");
  try {
    const { ok, status, url, retryAfterMs } = await httpForTyped(pocket, webhook.id).request(webhook.url, {
      body,
      headers: {
        "content-type": "application/json",
        "webhook-id": id,
        "webhook-timestamp": `${timestamp}`,
        "webhook-signature": `v1,${signature}`,
      },
      // Following a redirect would turn the call into a GET with no body, which then looks like success.
      redirect: "manual",
      timeoutMs: TIME_LIMIT_MS,
    });
    // Every refusal is tried again: a receiver that is being deployed answers 404 or 401 as readily as 503.
    if (!ok) throw new TascaError("unavailable", `${url.host} answered HTTP ${status}.`, { retryAfterMs });
  } catch (error) {
    if (error instanceof TascaError && error.code !== "offline") recordCall(pocket, webhook.id, error.message);
    throw error;
  }
  recordCall(pocket, webhook.id, null);
}
