import { z } from "zod";
import type { FeedDocument } from "../../model/feed.ts";
import { isoTime, oneLine, personName, plainTitle, textToHtml, webLink } from "./values.ts";

// A field of the wrong type is read as empty, so that it does not cost the entry or the feed.
const text = z.union([z.string(), z.number().transform(String)]).catch("");
const person = z.union([text.unwrap(), z.object({ name: text }).transform(({ name }) => name)]).catch("");
const people = { author: person, authors: z.array(person).catch([]) };

const Entry = z.object({
  id: text,
  url: text,
  external_url: text,
  title: text,
  content_html: text,
  content_text: text,
  summary: text,
  date_published: text,
  date_modified: text,
  tags: z.array(text).catch([]),
  attachments: z.array(z.object({ url: text })).catch([]),
  ...people,
});
const JsonFeed = z.object({ version: text, title: text, home_page_url: text, items: z.array(z.unknown()), ...people });
const WEB_ADDRESS = /^https?:\/\//i;

/** JSON Feed 1 and 1.1. Null for other JSON. */
export function readJsonFeed(data: unknown, url: URL): FeedDocument | null {
  const { data: feed } = JsonFeed.safeParse(data);
  if (!feed || !(feed.version.includes("jsonfeed") || feed.title)) return null;
  const credit = ({ author, authors }: { author: string; authors: string[] }): string | null =>
    personName(authors.filter(Boolean).join(", ") || author);
  return {
    format: "json-feed",
    title: plainTitle(feed.title),
    site_url: webLink(feed.home_page_url, url),
    entries: feed.items.flatMap((item) => Entry.safeParse(item).data ?? []).map((entry) => ({
      id: entry.id || null,
      url: webLink(entry.url || entry.external_url || (WEB_ADDRESS.test(entry.id) ? entry.id : ""), url),
      title: plainTitle(entry.title),
      author: credit(entry) ?? credit(feed),
      published: isoTime(entry.date_published || entry.date_modified),
      html: entry.content_html || textToHtml(entry.content_text || entry.summary),
      categories: entry.tags.map(oneLine).filter(Boolean),
      enclosure: webLink(entry.attachments[0]?.url ?? "", url),
    })),
  };
}
