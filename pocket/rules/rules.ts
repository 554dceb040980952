import { TascaError } from "../../model/errors.ts";
import { newId } from "../../model/id.ts";
import { BLANK_RULE, type Rule, type RuleDraft } from "../../model/rule.ts";
import { insertUndo, takeUndo } from "../../store/organise/undos.ts";
import { actedOn, addVerdict, forgetRefusals } from "../../store/rules/progress.ts";
import { deleteRuleRow, findRule, saveRule } from "../../store/rules/rules.ts";
import { saveWebhook, type WebhookRecord } from "../../store/rules/webhooks.ts";
import type { Pocket } from "../context.ts";
import { enqueue } from "../jobs/queue.ts";
import { checkHandFilled } from "../organise/membership.ts";
import { tagName } from "../organise/tagging.ts";
import { parseQuery } from "../search/query/parse.ts";
import { Selector } from "../search/query/selection.ts";
import { requireModel } from "./judge.ts";
import { webhookRecord } from "./webhooks/outgoing.ts";

export function getRule(pocket: Pocket, id: string): Rule {
  const rule = findRule(pocket, id);
  if (!rule) throw new TascaError("not_found", `There is no rule with the id "${id}".`);
  return rule;
}

/** The draft in its stored form, if what it says of when to act makes sense. */
export function checkMatching<Draft extends RuleDraft>(pocket: Pocket, draft: Draft): Draft {
  const aged = draft.event === "aged";
  if (aged && !draft.age_days) throw new TascaError("invalid_input", "Say after how many days the rule acts.");
  // Limited to an item that cannot exist, this only reads the filters.
  const selector = new Selector(pocket, 0);
  selector.narrowedBy(parseQuery(draft.query));
  if (selector.notices.length) throw new TascaError("invalid_input", selector.notices.join(" "));
  if (draft.condition) requireModel(pocket);
  return { ...draft, age_days: aged ? draft.age_days : null, condition: draft.condition || null };
}

function checkedRule(pocket: Pocket, draft: Rule): Rule {
  const { tags, collection_id, webhook_id, archive, favorite } = draft;
  if (!tags.length && !collection_id && !webhook_id && !archive && !favorite) {
    throw new TascaError("invalid_input", "Choose at least one thing for the rule to do.");
  }
  if (collection_id) checkHandFilled(pocket, collection_id);
  if (webhook_id) webhookRecord(pocket, webhook_id);
  return { ...checkMatching(pocket, draft), tags: tags.map(tagName), error: null };
}

export function createRule(pocket: Pocket, given: Partial<RuleDraft> & { name: string }): Rule {
  const made = { id: newId(), error: null, created_at: pocket.now().toISOString() };
  return store(pocket, checkedRule(pocket, { ...BLANK_RULE, ...given, ...made }));
}

export function changeRule(pocket: Pocket, id: string, changes: Partial<RuleDraft>): Rule {
  return pocket.db.transaction(() => {
    const before = getRule(pocket, id);
    const rule = { ...before, ...changes };
    if (rule.condition !== before.condition) forgetRefusals(pocket, id);
    // A rule whose collection or model has gone must still be able to be switched off.
    const onlyOff = changes.enabled === false && Object.keys(changes).length === 1;
    return store(pocket, onlyOff ? rule : checkedRule(pocket, rule));
  });
}

function store(pocket: Pocket, rule: Rule): Rule {
  saveRule(pocket, rule);
  if (rule.enabled && rule.event === "aged") queueSweep(pocket, rule.id);
  return rule;
}

/** Has a rule applied to the items that are already there. */
export function queueSweep(pocket: Pocket, id: string): void {
  const { name, enabled } = getRule(pocket, id);
  if (!enabled) throw new TascaError("conflict", `"${name}" is switched off. Switch it on first.`);
  enqueue(pocket, { kind: "sweep_rule", key: id, payload: { rule: id }, priority: "soon" });
}

/** What it did stays done. Returns a token for `restoreDeleted`. */
export function deleteRule(pocket: Pocket, id: string): string {
  return pocket.db.transaction(() => {
    const token = insertUndo(pocket, { type: "rule", rule: getRule(pocket, id), items: actedOn(pocket, id) });
    deleteRuleRow(pocket, id);
    return token;
  });
}

/** Brings back a deleted rule or webhook. */
export function restoreDeleted(pocket: Pocket, token: string): void {
  pocket.db.transaction(() => {
    const kept = takeUndo<{ rule?: Rule; items: string[]; webhook?: WebhookRecord }>(pocket, token);
    if (kept?.webhook) return saveWebhook(pocket, kept.webhook);
    if (!kept?.rule) throw new TascaError("not_found", "That can no longer be undone.");
    saveRule(pocket, kept.rule);
    for (const item of kept.items) addVerdict(pocket, kept.rule.id, item, true);
  });
}
