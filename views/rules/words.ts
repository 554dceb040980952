import type { RuleDraft, RuleEvent, TemplateName, WebhookEvent } from "../../model/rule.ts";
import { message, t, tn } from "../language.ts";

export const RULE_EVENT_LABELS: Record<RuleEvent, string> = {
  saved: message("When an item is saved"),
  tagged: message("When an item is tagged"),
  aged: message("When an item reaches an age"),
};

export const WEBHOOK_EVENT_LABELS: Record<WebhookEvent, string> = {
  saved: message("On saving"),
  tagged: message("On tagging"),
  archived: message("On archiving"),
  deleted: message("On deleting"),
};

export const TEMPLATE_LABELS: Record<TemplateName, string> = {
  videos: message("Tag videos"),
  papers: message("Tag research papers"),
  popular: message("Favourite popular repositories"),
  done: message("Archive what I tag done"),
  stale: message("Archive links left unread"),
};

export function whenOf({ event, age_days }: RuleDraft): string {
  if (event !== "aged") return t(RULE_EVENT_LABELS[event]);
  return tn(age_days ?? 0, "When an item is {count} day old", "When an item is {count} days old");
}
