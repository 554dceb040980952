import { z } from "zod";

/** What a feed's file says, whatever its format. */
export interface FeedDocument {
  format: "rss" | "rdf" | "atom" | "json-feed";
  title: string;
  site_url: string | null;
  entries: FeedEntry[];
  /** Why these are not all of its entries. */
  fault?: string;
}

export interface FeedEntry {
  /** What the feed knows it by. */
  id: string | null;
  url: string | null;
  title: string;
  author: string | null;
  published: string | null;
  /** Its own content, or else its summary. */
  html: string;
  categories: string[];
  /** An attached file, such as a podcast's audio. */
  enclosure: string | null;
}

export const FeedSettingsSchema = z.object({
  title: z.string().trim().max(300),
  interval_minutes: z.number().int().min(15).max(1440).describe("How often it is checked."),
  collection_id: z.string().nullable().describe("The collection that its entries go into."),
  categories_as_tags: z.boolean(),
  paused: z.boolean(),
}).partial();
export type FeedSettings = z.output<typeof FeedSettingsSchema>;

export const NewFeedSchema = FeedSettingsSchema.extend({
  url: z.string().trim().min(1).describe("A feed, a page that has one, or a YouTube channel or playlist."),
  save_existing: z.boolean().optional().describe("False saves only the entries that come after the first check."),
});
export type NewFeed = z.output<typeof NewFeedSchema>;

export const FeedSchema = FeedSettingsSchema.required().extend({
  id: z.string(),
  url: z.string(),
  site_url: z.string().nullable(),
  save_existing: z.boolean(),
  checked_at: z.string().nullable(),
  succeeded_at: z.string().nullable(),
  next_check_at: z.string(),
  failures: z.number().describe("How many checks in a row have failed."),
  error: z.string().nullable().describe("Why the last check failed."),
  saved_count: z.number().describe("How many items it has saved."),
  last_saved_at: z.string().nullable(),
  created_at: z.string(),
}).meta({ id: "Subscription" });
export type Feed = z.output<typeof FeedSchema>;

/** A folder whose new files are saved, as its owner sees it. */
export interface WatchedFolder {
  path: string;
  /** Why it cannot be read at present. */
  problem: string | null;
  taken: number;
  /** Why each of some files was refused. */
  refusals: string[];
}
