import { getSummary } from "../../store/items.ts";
import { addCheck, checksOf } from "../../store/rules/progress.ts";
import { waitingFor } from "../../store/rules/rules.ts";
import type { Pocket } from "../context.ts";
import type { ItemEvent } from "../events.ts";
import { enqueue } from "../jobs/queue.ts";
import { queueCall } from "./webhooks/queue.ts";

/** With no rules and no webhooks, an event costs one look-up in an empty table. */
export function listen(pocket: Pocket, { type, item, tags, priority }: ItemEvent): void {
  const applyRules = (): void => enqueue(pocket, { kind: "apply_rules", item, payload: { priority }, priority });
  if (type === "ready") {
    if (checksOf(pocket, item).length > 0) applyRules();
    return;
  }
  for (const webhook of waitingFor(pocket, type)) {
    if (webhook) {
      queueCall(pocket, webhook, { type: `item.${type}`, data: { item: getSummary(pocket, item), tags } }, priority);
      continue;
    }
    addCheck(pocket, item, type);
    // Rules for a new item wait until it has been read.
    if (type === "tagged") applyRules();
  }
}
