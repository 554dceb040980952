import { z } from "zod";
import { ITEM_KINDS } from "../../model/item.ts";

const optionalText = z.string().nullable();

export const ItemSummaryReply = z.object({
  id: z.string(),
  kind: z.enum(ITEM_KINDS),
  url: optionalText,
  title: z.string(),
  excerpt: z.string(),
  summary: optionalText,
  author: optionalText,
  published: optionalText,
  source: optionalText,
  language: optionalText,
  word_count: z.number(),
  state: z.enum(["pending", "waiting", "ready", "failed"]).describe("Whether its content has been read yet."),
  error: optionalText,
  favorite: z.boolean(),
  archived: z.boolean(),
  read_at: optionalText,
  parent_id: optionalText.describe("The item that this note is attached to."),
  has_preview: z.boolean(),
  tags: z.array(z.string()),
  created_at: z.string(),
  updated_at: z.string(),
  trashed_at: optionalText,
}).meta({ id: "ItemSummary" });

export const ItemReply = ItemSummaryReply.extend({
  content: z.string().describe("Markdown, or a snippet's bare code."),
  text: z.string().describe("The content with no markup."),
  metadata: z.record(z.string(), z.unknown()),
  edited: z.array(z.string()).describe("The fields that a person changed, which reprocessing leaves alone."),
}).meta({ id: "Item" });

export const ItemDetailsReply = ItemReply.extend({
  files: z.array(z.string()).describe("The roles of its stored files."),
  extraction: z.unknown().describe("The links, anime and recipe found in it, as `digest --json` gives them."),
  found_in: z.array(ItemSummaryReply).describe("The screenshots or pages that it was found in."),
  anime: z.unknown().describe("An anime's AniList entry, or null."),
  recipe: z.unknown().describe("A recipe's ingredients and steps, or null."),
}).meta({ id: "ItemDetails" });
