import type { Priority } from "../../model/job.ts";
import type { Rule } from "../../model/rule.ts";
import type { FilterName } from "../../model/search.ts";
import { summariesOf } from "../../store/items.ts";
import { checksOf, hasVerdict, settleChecks } from "../../store/rules/progress.ts";
import { rulesFor } from "../../store/rules/rules.ts";
import type { Pocket } from "../context.ts";
import type { RunJob } from "../jobs/background.ts";
import { itemMatches } from "../search/matching.ts";
import { parseQuery } from "../search/query/parse.ts";
import { fire } from "./act.ts";

/** What these say of an item is the same before and after it loads. */
const KNOWN_UNLOADED: FilterName[] = ["tag", "in", "after", "before", "site", "is"];

export const run: RunJob = (pocket, job) => applyRules(pocket, job.item_id!, job.payload.priority as Priority);

/** Gives rules their turn at an item. One that has not loaded gets another turn when it does. */
export function applyRules(pocket: Pocket, id: string, priority?: Priority): void {
  pocket.db.transaction(() => {
    const [item] = summariesOf(pocket, [id]);
    if (!item) return;
    const loading = item.state === "pending" || item.state === "waiting";
    const checks = checksOf(pocket, id);
    // This comes first, because the tags that a rule adds make a new check.
    settleChecks(pocket, id, { keep: loading || item.state === "failed" || item.error !== null });
    for (const { event, created_at } of item.trashed_at ? [] : checks) {
      if (event === "saved" && item.state === "pending") continue;
      for (const rule of rulesFor(pocket, event)) {
        if (rule.created_at > created_at || (loading && needsContent(rule)) || hasVerdict(pocket, rule.id, id)) {
          continue;
        }
        if (itemMatches(pocket, id, rule.query)) fire(pocket, rule, id, priority);
      }
    }
  });
}

/** Whether the rule could match an item that has not loaded yet, and then prove wrong. */
function needsContent({ query, condition }: Rule): boolean {
  const { terms, filters } = parseQuery(query);
  return condition !== null || terms.some(({ negated }) => negated) ||
    filters.some(({ name, negated }) => negated && !KNOWN_UNLOADED.includes(name));
}
