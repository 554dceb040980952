import { z } from "zod";
import { ITEM_KINDS, type ItemSummary } from "./item.ts";

// What Tasca works out by itself. It is data, not sentences, so that pages can say it in the reader's language.

const key = z.string().describe("Names this advice, to dismiss it.");
const TagCountSchema = z.object({ id: z.string(), name: z.string(), item_count: z.number() });
export type TagCount = z.output<typeof TagCountSchema>;

export const SuggestedTagSchema = z.object({ name: z.string(), confidence: z.number() }).meta({ id: "SuggestedTag" });
export type SuggestedTag = z.output<typeof SuggestedTagSchema>;

export const TagAdviceSchema = z.object({
  merges: z.array(z.object({
    key,
    from: TagCountSchema,
    into: TagCountSchema,
    reason: z.enum(["spelling", "synonym", "typo", "same_items"]),
  })),
  together: z.array(z.object({
    key,
    tags: z.array(TagCountSchema).length(2),
    shared: z.number().describe("How many items have both."),
  })),
  splits: z.array(z.object({
    key,
    tag: TagCountSchema,
    parts: z.array(z.object({
      name: z.string().describe("The child tag that would be made."),
      by: z.string().describe("The tag that its items have in common."),
      item_count: z.number(),
    })),
  })),
}).meta({ id: "TagAdvice" });
export type TagAdvice = z.output<typeof TagAdviceSchema>;

export const CollectionFitSchema = z.object({
  id: z.string(),
  name: z.string(),
  score: z.number().describe("From 0 to 1."),
  reason: z.enum(["name", "similar_items", "shared_tags"]),
}).meta({ id: "CollectionFit" });
export type CollectionFit = z.output<typeof CollectionFitSchema>;

/** Items that belong together and are in no collection. */
export interface ProposedCollection {
  key: string;
  name: string;
  /** What they have in common. */
  topics: string[];
  item_count: number;
  /** The newest few. */
  items: ItemSummary[];
}

export const FORGOTTEN_REASONS = ["favorite", "highlighted", "unread"] as const;
export const STALE_REASONS = ["dead_link", "never_read"] as const;

export const TrendingTagSchema = z.object({
  id: z.string(),
  name: z.string(),
  recent: z.number().describe("Items saved with it in the last two weeks."),
  before: z.number().describe("The same for the two weeks before those."),
});
export type TrendingTag = z.output<typeof TrendingTagSchema>;

export const GapSchema = z.object({
  tag: z.string(),
  missing: z.array(z.string()).describe("Subjects within the topic that nothing saved covers, in a model's words."),
});
export type Gap = z.output<typeof GapSchema>;

export interface Insights {
  trending: TrendingTag[];
  forgotten: { item: ItemSummary; reason: typeof FORGOTTEN_REASONS[number] }[];
  /** `words` are those that the two share. There are none when only their meaning is alike. */
  connections: { newer: ItemSummary; older: ItemSummary; days_apart: number; words: string[] }[];
  stale: { item: ItemSummary; reason: typeof STALE_REASONS[number] }[];
  /** Empty unless a model is set up for it. */
  gaps: Gap[];
}

export const StatsSchema = z.object({
  items: z.number().describe("Outside the trash, like every count but `trashed`."),
  by_kind: z.record(z.enum(ITEM_KINDS), z.number()),
  favorites: z.number(),
  archived: z.number(),
  unread: z.number().describe("Neither read nor archived."),
  trashed: z.number(),
  saved_this_week: z.number().describe("In the last seven days."),
  tags: z.number(),
  collections: z.number(),
  highlights: z.number(),
  to_review: z.number(),
}).meta({ id: "Stats" });
export type Stats = z.output<typeof StatsSchema>;
