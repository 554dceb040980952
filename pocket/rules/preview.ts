import type { RuleDraft, RulePreview } from "../../model/rule.ts";
import { findItem, summariesOf } from "../../store/items.ts";
import { narrowed } from "../../store/rules/progress.ts";
import type { Pocket } from "../context.ts";
import { findItems } from "../search/find.ts";
import { matchingIds } from "../search/matching.ts";
import { meets } from "./judge.ts";
import { checkMatching } from "./rules.ts";

const SHOWN = 20;
/** Each one is a question to a model, and someone is waiting. */
const JUDGED = 8;
const DAY = 86_400_000;

/** The items that pass a rule's search and age, newest first. With `ruleId`, less those that it has dealt with. */
export async function candidatesOf(pocket: Pocket, rule: RuleDraft, ruleId?: string): Promise<string[]> {
  // A search brings the index up to date a little at a time, where `matchingIds` would hold up requests.
  await findItems(pocket, { query: rule.query, sort: "newest", limit: 1 });
  const savedBefore = rule.age_days ? new Date(pocket.now().getTime() - rule.age_days * DAY).toISOString() : undefined;
  return narrowed(pocket, matchingIds(pocket, rule.query), { ruleId, savedBefore, tagged: rule.event === "tagged" });
}

/** What a rule finds among the items that are already there. It changes nothing. */
export async function previewRule(pocket: Pocket, draft: RuleDraft): Promise<RulePreview> {
  const rule = checkMatching(pocket, draft);
  const ids = await candidatesOf(pocket, rule);
  if (!rule.condition) return { total: ids.length, items: summariesOf(pocket, ids.slice(0, SHOWN)), judged: 0 };
  const asked = ids.slice(0, JUDGED);
  const met: string[] = [];
  for (const item of asked.flatMap((id) => findItem(pocket, id) ?? [])) {
    if (await meets(pocket, item, rule.condition)) met.push(item.id);
  }
  return { total: ids.length, items: summariesOf(pocket, met), judged: asked.length };
}
