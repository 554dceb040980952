import { z } from "zod";
import { ITEM_KINDS } from "../../model/item.ts";
import { HIGHLIGHT_COLORS } from "../../model/organising.ts";
import { PreferencesSchema } from "../../model/preferences.ts";
import { STATUSES, TITLE_LANGUAGES } from "../../model/shelf.ts";
import { AUTOMATION } from "./automation.ts";
// deno-fmt-ignore
import {
  flag, id, integer, item, json, mentioning, names, number, oneOf, optionalInteger, optionalNumber,
  optionalReference, optionalText, optionalTime, plain, reference, type Section, text, textOrEmpty, time, webAddress,
} from "./columns.ts";
import { FindingShape, ListRowShape, MediaShape, PartShape, ReadingShape, RecipeShape } from "./shapes.ts";

// These names are a stored format. A later version may add a list, or a column with a default, and nothing else.

/** The only settings that travel. The rest are secrets, grants of trust, or notes that Tasca keeps for itself. */
export const PORTABLE_SETTINGS: Record<string, z.ZodType> = {
  preferences: PreferencesSchema.partial(),
  "recipes.not_joined": z.array(z.string()),
  shelf_look: z.object({ titles: z.enum(TITLE_LANGUAGES), grouped: z.boolean() }),
};

/** The columns of `items` that are kept in `item_bodies`. */
export const BODY_COLUMNS = ["content", "text", "metadata"];

const name = plain(z.string().min(1));

// deno-fmt-ignore
/** Each list names only rows of the lists before it, or earlier rows of its own. */
export const SECTIONS: Section[] = [
  {
    table: "tags",
    columns: { id, name, color: optionalText, description: optionalText, pinned: flag, created_at: time },
    twinBy: ["name"],
    unique: true,
    withItems: `EXISTS (SELECT 1 FROM tags AS used WHERE used.owner = :owner
      AND substr(used.name || '/', 1, length(tags.name) + 1) = tags.name || '/'
      AND used.id IN (SELECT tag_id FROM item_tags WHERE item_id IN chosen))`,
  },
  {
    table: "collections",
    columns: {
      id, parent_id: optionalReference("collections"), name, description: optionalText, query: mentioning(optionalText),
      position: number, created_at: time,
    },
    twinBy: ["parent_id", "name", "query"],
    withItems: `id IN (WITH RECURSIVE holding (id) AS (
      SELECT collection_id FROM collection_items WHERE item_id IN chosen
      UNION SELECT parent_id FROM collections JOIN holding USING (id)) SELECT id FROM holding)`,
  },
  {
    table: "items",
    columns: {
      id, kind: oneOf(...ITEM_KINDS), url: plain(webAddress.nullish()),
      title: textOrEmpty, identity: mentioning(optionalText), excerpt: textOrEmpty, summary: optionalText,
      author: optionalText, published: optionalText, source: optionalText, language: optionalText, word_count: integer,
      state: oneOf("pending", "waiting", "ready", "failed"), error: optionalText, favorite: flag, archived: flag,
      read_at: optionalTime, parent_id: optionalReference("items"), edited: names, created_at: time, updated_at: time,
      trashed_at: optionalTime, content: textOrEmpty, text: textOrEmpty, metadata: json(z.looseObject({}).default({})),
    },
    omitted: ["seq"],
    twinBy: ["identity"],
    unique: true,
    withItems: "id IN chosen",
  },
  {
    table: "item_tags",
    columns: { item_id: item, tag_id: reference("tags"), confidence: optionalNumber, created_at: time },
    ownerless: true,
  },
  {
    table: "collection_items",
    columns: { item_id: item, collection_id: reference("collections"), position: number },
    ownerless: true,
  },
  {
    table: "highlights",
    columns: {
      id, item_id: item, text, prefix: textOrEmpty, suffix: textOrEmpty, color: oneOf(...HIGHLIGHT_COLORS),
      note: optionalText, created_at: time,
    },
    twinBy: ["item_id", "text", "prefix", "suffix"],
  },
  {
    table: "readings",
    columns: { item_id: item, fingerprint: optionalText, reading: json(ReadingShape) },
    ownerless: true,
  },
  {
    table: "findings",
    columns: {
      id, item_id: item, kind: oneOf("url", "anime", "recipe"), key: text,
      state: oneOf("accepted", "review", "waiting", "rejected"), data: json(FindingShape),
      proposed: json(FindingShape.nullish()), candidates: json(z.array(MediaShape)), target_id: optionalReference("items"),
      made_target: flag, by_person: flag, guess: flag, created_at: time,
    },
    twinBy: ["item_id", "kind", "key"],
    unique: true,
  },
  { table: "recipes", columns: { item_id: item, recipe: json(RecipeShape) }, ownerless: true },
  {
    table: "recipe_parts",
    columns: { item_id: item, position: integer, source_id: optionalReference("items"), part: mentioning(json(PartShape)) },
    ownerless: true,
  },
  {
    table: "anime",
    columns: {
      item_id: item, anilist_id: optionalInteger, mal_id: optionalInteger, media: json(MediaShape.nullish()),
      status: oneOf(...STATUSES), progress: integer, score: optionalNumber, edited: names,
    },
    ownerless: true,
  },
  {
    table: "anime_list_rows",
    columns: { item_id: item, source: text, key: text, row: json(ListRowShape), waiting: flag },
  },
  { table: "unwanted_anime", columns: { anilist_id: integer } },
  { table: "reading_queue", columns: { item_id: item, position: integer } },
  { table: "reading_progress", columns: { item_id: item, progress: plain(z.number().min(0).max(1)), updated_at: time } },
  {
    table: "enrichments",
    columns: { item_id: item, summary: optionalText, tag_ids: mentioning(names) },
    ownerless: true,
  },
  {
    table: "tag_suggestions",
    columns: { item_id: item, name, confidence: number, dismissed: flag },
    ownerless: true,
  },
  { table: "tag_spellings", columns: { name, tag_id: optionalReference("tags") }, omitted: ["key"] },
  { table: "dismissed_advice", columns: { key: mentioning(text) } },
  {
    table: "settings",
    columns: { key: oneOf(...Object.keys(PORTABLE_SETTINGS)), value: mentioning(json(z.unknown())) },
    where: `key IN (${Object.keys(PORTABLE_SETTINGS).map((key) => `'${key}'`).join(", ")})`,
  },
  ...AUTOMATION,
  // Last, because it is by far the longest: each row also holds its file's bytes, as `data`.
  {
    table: "item_files",
    columns: {
      item_id: item, role: oneOf("original", "preview", "display", "archive", "screenshot", "video"), hash: text,
      mime: plain(z.string().regex(/^[\w.+-]+\/[\w.+-]+(;[ -~]*)?$/)), name: optionalText, size: integer,
    },
    ownerless: true,
  },
];
