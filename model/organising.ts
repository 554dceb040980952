import { z } from "zod";

// What people organise with, and the changes that they can make. The API and the pages check requests against these.

export const TAG_COLORS = ["blue", "teal", "green", "yellow", "orange", "red", "pink", "purple", "grey"] as const;
export const HIGHLIGHT_COLORS = ["yellow", "green", "blue", "pink"] as const;

const name = z.string().trim().min(1).max(200);
const description = z.string().max(5000).nullable();

export const TagSchema = z.object({
  id: z.string(),
  name: z.string().describe("The whole path, such as `programming/python`."),
  color: z.string().nullable(),
  description: z.string().nullable(),
  pinned: z.boolean(),
  item_count: z.number().describe("Items with this very tag, not counting its children or the trash."),
  created_at: z.string(),
}).meta({ id: "Tag" });
export type Tag = z.output<typeof TagSchema>;

export const TagChangesSchema = z.object({
  name: name.optional().describe("A new name moves the tag's children too. A name that is taken merges the two."),
  color: z.union([z.enum(TAG_COLORS), z.string().regex(/^#([\da-f]{3}){1,2}$/i)]).nullable().optional(),
  description: description.optional(),
  pinned: z.boolean().optional(),
});
export type TagChanges = z.output<typeof TagChangesSchema>;

export const CollectionSchema = z.object({
  id: z.string(),
  name: z.string(),
  description: z.string().nullable(),
  parent_id: z.string().nullable(),
  query: z.string().nullable().describe("Set for a smart collection, which holds whatever this search finds."),
  position: z.number(),
  item_count: z.number().nullable().describe("Null for a smart collection."),
  created_at: z.string(),
}).meta({ id: "Collection" });
export type Collection = z.output<typeof CollectionSchema>;

export const NewCollectionSchema = z.object({
  name,
  description: description.optional(),
  parent_id: z.string().nullable().optional(),
  query: z.string().trim().min(1).max(2000).nullable().optional(),
});
export type NewCollection = z.output<typeof NewCollectionSchema>;

export const CollectionChangesSchema = NewCollectionSchema.partial().extend({ position: z.number().optional() });
export type CollectionChanges = z.output<typeof CollectionChangesSchema>;

export const NewHighlightSchema = z.object({
  text: z.string().trim().min(1).max(20_000),
  prefix: z.string().max(200).optional().describe("The text just before it, which tells repeats apart."),
  suffix: z.string().max(200).optional(),
  color: z.enum(HIGHLIGHT_COLORS).optional(),
  note: description.optional(),
});
export type NewHighlight = z.output<typeof NewHighlightSchema>;

export const HighlightSchema = NewHighlightSchema.required()
  .extend({ id: z.string(), item_id: z.string(), created_at: z.string() }).meta({ id: "Highlight" });
export type Highlight = z.output<typeof HighlightSchema>;

export const ItemEditSchema = z.object({
  title: z.string().trim().max(1000).optional(),
  content: z.string().optional(),
  summary: description.optional(),
  author: z.string().max(500).nullable().optional(),
  language: z.string().max(40).nullable().optional(),
  tags: z.array(name).max(200).optional().describe("Replaces the item's tags."),
  favorite: z.boolean().optional(),
  archived: z.boolean().optional(),
  read: z.boolean().optional(),
});
export type ItemEdit = z.output<typeof ItemEditSchema>;

// deno-fmt-ignore
export const BULK_ACTIONS = [
  "tag", "untag", "add", "move", "remove", "favorite", "unfavorite", "archive", "unarchive", "read", "unread", "delete",
  "restore", "reprocess",
] as const;
export type BulkAction = typeof BULK_ACTIONS[number];

export const BulkSchema = z.object({
  action: z.enum(BULK_ACTIONS),
  ids: z.array(z.string()).optional().describe("The items. Give this or `query`."),
  query: z.string().optional().describe("A search: the action applies to all that match it exactly."),
  all: z.boolean().optional().describe("Must be true for an empty `query`, which matches every item."),
  tags: z.array(name).optional().describe("For `tag` and `untag`."),
  collection_id: z.string().optional().describe("For `add`, `remove` and `move`, which leaves every other collection."),
}).refine(
  ({ query, all }) => query?.trim() !== "" || all,
  "An empty query matches every item. Add all: true if you mean that.",
);
export type Bulk = z.output<typeof BulkSchema>;
