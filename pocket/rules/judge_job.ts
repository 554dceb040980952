import { TascaError } from "../../model/errors.ts";
import type { Priority } from "../../model/job.ts";
import { findItem } from "../../store/items.ts";
import { addVerdict, hasVerdict } from "../../store/rules/progress.ts";
import { findRule, setRuleError } from "../../store/rules/rules.ts";
import type { RunJob } from "../jobs/background.ts";
import { act } from "./act.ts";
import { meets } from "./judge.ts";

/** Asks the model whether an item that matches a rule's search also meets its condition. */
export const run: RunJob = async (pocket, { item_id, payload }) => {
  const [rule, item] = [findRule(pocket, payload.rule as string), findItem(pocket, item_id!)];
  if (!rule?.enabled || !item || item.trashed_at || hasVerdict(pocket, rule.id, item.id)) return;
  let met: boolean;
  try {
    met = !rule.condition || await meets(pocket, item, rule.condition);
  } catch (error) {
    if (error instanceof TascaError) setRuleError(pocket, rule.id, error.message);
    throw error;
  }
  if (met) return act(pocket, rule, item.id, payload.priority as Priority);
  addVerdict(pocket, rule.id, item.id, false);
  setRuleError(pocket, rule.id, null);
};
