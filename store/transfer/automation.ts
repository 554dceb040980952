import { z } from "zod";
import { RULE_EVENTS, WEBHOOK_EVENTS } from "../../model/rule.ts";
// deno-fmt-ignore
import {
  flag, id, integer, item, json, mentioning, names, oneOf, optionalInteger, optionalReference, optionalText,
  optionalTime, plain, reference, type Section, text, textOrEmpty, time, webAddress,
} from "./columns.ts";

// deno-fmt-ignore
/** Feeds and rules. They follow the items in an export, and go only with a whole pocket. */
export const AUTOMATION: Section[] = [
  {
    table: "feeds",
    columns: {
      id, url: plain(webAddress), title: textOrEmpty, site_url: optionalText,
      interval_minutes: plain(z.int().min(15).max(1440)), collection_id: optionalReference("collections"),
      categories_as_tags: flag, save_existing: flag, paused: flag, checked_at: optionalTime, succeeded_at: optionalTime,
      next_check_at: time, failures: integer, error: optionalText, saved_count: integer, last_saved_at: optionalTime,
      created_at: time,
    },
    omitted: ["etag", "last_modified"],
    twinBy: ["url"],
    unique: true,
  },
  { table: "feed_entries", columns: { feed_url: text, key: text } },
  {
    table: "webhooks",
    columns: {
      id, url: plain(webAddress), events: json(z.array(z.enum(WEBHOOK_EVENTS))),
      // It always arrives switched off, or a file from a stranger could have everything saved sent to them.
      enabled: { ...flag, schema: z.boolean().transform(() => false) },
      created_at: time,
    },
    omitted: ["secret", "called_at", "error"],
    twinBy: ["url", "events"],
  },
  {
    table: "rules",
    columns: {
      id, name: text, enabled: flag, event: oneOf(...RULE_EVENTS), age_days: optionalInteger,
      query: mentioning(textOrEmpty), condition: optionalText, tags: names, collection_id: optionalReference("collections"),
      webhook_id: optionalReference("webhooks"), archive: flag, favorite: flag, error: optionalText, created_at: time,
    },
    twinBy: ["name", "event", "query"],
  },
  { table: "rule_verdicts", columns: { item_id: item, rule_id: reference("rules"), acted: flag }, withItems: "false" },
];
