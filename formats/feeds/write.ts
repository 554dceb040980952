import { escapeUTF8 } from "entities";
import type { ItemSummary } from "../../model/item.ts";

export interface FeedToWrite {
  /** An address or URN that stays the same for as long as the feed exists. */
  id: string;
  title: string;
  subtitle?: string | null;
  /** The feed's own address. */
  self: string;
  /** The page that shows the same items. */
  page: string;
  /** Stands for the time of the last change when there are no items. */
  created_at: string;
  items: ItemSummary[];
  /** The page of an item that has no address of its own, such as a note. */
  pageOf(item: ItemSummary): string;
}

export const ATOM_TYPE = "application/atom+xml; charset=utf-8";
/** XML 1.0 has no way to write these, and one of them makes a reader refuse the whole feed. */
const NOT_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Items as an Atom feed, in the order given. */
export function writeAtom({ id, title, subtitle, self, page, created_at, items, pageOf }: FeedToWrite): string {
  const updated = items.reduce((last, item) => item.updated_at > last ? item.updated_at : last, created_at);
  return [
    '<?xml version="1.0" encoding="utf-8"?>',
    '<feed xmlns="http://www.w3.org/2005/Atom">',
    element("id", id),
    element("title", title),
    subtitle && element("subtitle", subtitle),
    element("updated", updated),
    "<author><name>Tasca</name></author>",
    `<link rel="self" type="application/atom+xml" href="${escaped(self)}"/>`,
    `<link rel="alternate" type="text/html" href="${escaped(page)}"/>`,
    ...items.map((item) => entry(item, item.url ?? pageOf(item))),
    "</feed>\n",
  ].filter(Boolean).join("\n");
}

function entry(item: ItemSummary, link: string): string {
  const summary = item.summary ?? item.excerpt;
  return [
    "<entry>",
    element("id", `urn:tasca:item:${item.id}`),
    element("title", item.title),
    `<link href="${escaped(link)}"/>`,
    // Readers sort by this, and what is new here is that it was saved.
    element("published", item.created_at),
    element("updated", item.updated_at),
    item.author && `<author>${element("name", item.author)}</author>`,
    ...item.tags.map((tag) => `<category term="${escaped(tag)}"/>`),
    summary && `<summary type="text">${escaped(summary)}</summary>`,
  ].filter(Boolean).join("\n  ") + "\n</entry>";
}

function element(name: string, text: string): string {
  return `<${name}>${escaped(text)}</${name}>`;
}

function escaped(text: string): string {
  return escapeUTF8(text.replace(NOT_XML, ""));
}
