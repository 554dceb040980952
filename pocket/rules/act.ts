import { TascaError } from "../../model/errors.ts";
import type { Priority } from "../../model/job.ts";
import type { Rule } from "../../model/rule.ts";
import { getSummary } from "../../store/items.ts";
import { addVerdict } from "../../store/rules/progress.ts";
import { setRuleError } from "../../store/rules/rules.ts";
import type { Pocket } from "../context.ts";
import { enqueue } from "../jobs/queue.ts";
import { setFlag } from "../organise/flags.ts";
import { addToCollection } from "../organise/membership.ts";
import { tagItem } from "../organise/tagging.ts";
import { queueCall } from "./webhooks/queue.ts";
import { webhookRecord } from "./webhooks/outgoing.ts";

/** Acts on an item that matches a rule's search, or first has a model judge the rule's condition. */
export function fire(pocket: Pocket, rule: Rule, item: string, priority?: Priority): void {
  if (!rule.condition) return act(pocket, rule, item, priority);
  const payload = { rule: rule.id, priority };
  enqueue(pocket, { kind: "judge_rule", key: `${rule.id}:${item}`, item, payload, priority });
}

/** Does what a rule says, once for an item. An action that cannot be done is shown on the rule, and the rest go on. */
export function act(pocket: Pocket, rule: Rule, item: string, priority?: Priority): void {
  const { id, name, tags, collection_id, favorite, archive, webhook_id } = rule;
  const actions = [
    () => tagItem(pocket, item, tags, { priority }),
    () => collection_id && addToCollection(pocket, collection_id, [item]),
    () => favorite && setFlag(pocket, item, "favorite", true),
    () => archive && setFlag(pocket, item, "archived", true),
    () => {
      if (!webhook_id || !webhookRecord(pocket, webhook_id).enabled) return;
      const data = { item: getSummary(pocket, item), rule: { id, name } };
      queueCall(pocket, webhook_id, { type: "rule.matched", data }, priority);
    },
  ];
  pocket.db.transaction(() => {
    if (!addVerdict(pocket, id, item, true)) return;
    let fault: string | null = null;
    for (const action of actions) {
      try {
        action();
      } catch (error) {
        if (!(error instanceof TascaError) || error.retryable) throw error;
        fault = error.message;
      }
    }
    setRuleError(pocket, id, fault);
  });
}
