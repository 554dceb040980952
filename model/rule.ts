import { z } from "zod";
import type { ItemSummary } from "./item.ts";

export const RULE_EVENTS = ["saved", "tagged", "aged"] as const;
export type RuleEvent = typeof RULE_EVENTS[number];

export const WEBHOOK_EVENTS = ["saved", "tagged", "archived", "deleted"] as const;
export type WebhookEvent = typeof WEBHOOK_EVENTS[number];

const RuleFields = z.object({
  name: z.string().trim().min(1).max(200),
  enabled: z.boolean(),
  event: z.enum(RULE_EVENTS).describe("When it looks at an item."),
  age_days: z.number().int().min(1).max(36_500).nullable().describe("For `aged`: days since the item was saved."),
  query: z.string().trim().max(2000).describe("A search that the item must match. Empty matches all."),
  condition: z.string().trim().max(1000).nullable().describe("In plain language, for a model to judge."),
  tags: z.array(z.string().max(200)).max(50).describe("The tags to add."),
  collection_id: z.string().nullable().describe("The collection to add it to."),
  archive: z.boolean(),
  favorite: z.boolean(),
  webhook_id: z.string().nullable().describe("The webhook to call."),
});
/** All of a rule that a person writes. */
export type RuleDraft = z.output<typeof RuleFields>;
export const RuleChangesSchema = RuleFields.partial();

export const BLANK_RULE: RuleDraft = {
  name: "",
  enabled: true,
  event: "saved",
  age_days: null,
  query: "",
  condition: null,
  tags: [],
  collection_id: null,
  archive: false,
  favorite: false,
  webhook_id: null,
};

export const RuleSchema = RuleFields.extend({
  id: z.string(),
  error: z.string().nullable().describe("What went wrong when it last ran."),
  created_at: z.string(),
}).meta({ id: "Rule" });
export type Rule = z.output<typeof RuleSchema>;

export const CountedRuleSchema = RuleSchema.extend({ item_count: z.number().describe("How many it has acted on.") });
export type CountedRule = z.output<typeof CountedRuleSchema>;

/** Rules to start from. */
export const RULE_TEMPLATES = {
  videos: { query: "source:youtube source:tiktok", tags: ["video"] },
  papers: { query: "site:arxiv.org", tags: ["paper"] },
  popular: { query: "source:github stars:>10k", favorite: true },
  done: { event: "tagged", query: "tag:done", archive: true },
  stale: { event: "aged", age_days: 90, query: "type:link is:unread -is:favorite", archive: true },
} satisfies Record<string, Partial<RuleDraft>>;
export type TemplateName = keyof typeof RULE_TEMPLATES;

/** What a rule would find among the items that are already there. */
export interface RulePreview {
  /** How many match its search and age. */
  total: number;
  /** The newest of them, less those that the model turned down. */
  items: ItemSummary[];
  /** How many of them the model was asked about. */
  judged: number;
}

export const WebhookChangesSchema = z.object({
  url: z.string().trim().min(1),
  events: z.array(z.enum(WEBHOOK_EVENTS)).describe("With none, only rules call it."),
  enabled: z.boolean(),
}).partial();
export type WebhookChanges = z.output<typeof WebhookChangesSchema>;

export const WebhookSchema = WebhookChangesSchema.required().extend({
  id: z.string(),
  called_at: z.string().nullable(),
  error: z.string().nullable().describe("Why the last call failed."),
  waiting: z.number().describe("Calls that are still to be made or tried again."),
  failed: z.number().describe("Calls that were given up."),
  created_at: z.string(),
}).meta({ id: "Webhook" });
export type Webhook = z.output<typeof WebhookSchema>;

export const IncomingWebhookSchema = z.object({
  id: z.string(),
  name: z.string().trim().min(1).max(100),
  used_at: z.string().nullable(),
  created_at: z.string(),
}).meta({ id: "IncomingWebhook" });
export type IncomingWebhook = z.output<typeof IncomingWebhookSchema>;

/** What an incoming webhook takes. */
export const PostingSchema = z.object({
  url: z.string().trim().optional().describe("A link to save."),
  title: z.string().trim().max(1000).optional(),
  content: z.string().optional().describe("A note in markdown. Beside `url`, it is attached to the link."),
  tags: z.union([z.array(z.string()).max(100), z.string().max(2000)]).optional()
    .describe("A list, or names with commas between."),
});
export type Posting = z.output<typeof PostingSchema>;
