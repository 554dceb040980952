import { z } from "zod";
import { share } from "./config/fields.ts";

// What each person chooses for their own pocket. The configuration file is for the whole installation.

export const PreferencesSchema = z.object({
  auto_tags: z.boolean().describe("Tag new items, and suggest tags for them."),
  new_tags: z.boolean().describe("Let automatic tagging make tags. When off, a new name is only suggested."),
  tag_apply_threshold: share.describe("A tag this sure is applied."),
  tag_suggest_threshold: share.describe("A tag this sure is suggested."),
  tag_blocklist: z.array(z.string().trim().min(1).max(200)).max(2000)
    .describe("Tags that are never applied or suggested, in any spelling, and the tags below them."),
  auto_summaries: z.boolean().describe("Give new items a summary."),
  forgotten_after_days: z.number().int().min(1).max(3650).describe("When an untouched item is offered again."),
  stale_after_days: z.number().int().min(1).max(3650).describe("When an unread link counts as stale."),
}).meta({ id: "Preferences" });
export type Preferences = z.output<typeof PreferencesSchema>;

export const PreferenceChangesSchema = z.strictObject(PreferencesSchema.shape).partial();
export type PreferenceChanges = z.output<typeof PreferenceChangesSchema>;

export const DEFAULT_PREFERENCES: Preferences = {
  auto_tags: true,
  new_tags: true,
  tag_apply_threshold: 0.7,
  tag_suggest_threshold: 0.4,
  tag_blocklist: [],
  auto_summaries: true,
  forgotten_after_days: 30,
  stale_after_days: 180,
};
