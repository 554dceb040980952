import { createHash } from "node:crypto";
import { htmlToMarkdown } from "../../loaders/web/markdown.ts";
import { markdownToText } from "../../loaders/web/plain_text.ts";
import type { FeedDocument, FeedEntry } from "../../model/feed.ts";
import { firstLine } from "../items/default_titles.ts";
import { linkIdentity } from "../links/identity.ts";

/** An entry that has not been seen before, ready to be saved. */
export interface NewEntry extends Omit<FeedEntry, "id" | "html"> {
  /** What it is known by in its own feed. */
  key: string;
  /** The identity of the item that it becomes. */
  identity: string;
  /** Whether its link leads to a page about this entry alone. If not, the entry's own content is all there is. */
  hasPage: boolean;
  content: string;
  text: string;
}

const LONGEST_URL = 8192;
const TAG = /<[^<>]{0,2000}>/g;

export function shortHash(...parts: unknown[]): string {
  return createHash("sha256").update(JSON.stringify(parts)).digest("base64url").slice(0, 22);
}

/** The entries whose keys are not in `seen`, oldest first. */
export function newEntries({ entries, site_url }: FeedDocument, feedUrl: string, seen: Set<string>): NewEntry[] {
  const pageOf = (url: string | null): string | null =>
    url && url.length <= LONGEST_URL ? linkIdentity(new URL(url)) : null;
  const listed = entries.filter(({ url, title, html, enclosure }) => url || title || html || enclosure)
    .map((entry) => ({ entry, page: pageOf(entry.url), wording: entry.title || entry.html }));
  // Podcasts point every episode at the show's page, and short posts point into one page for the day.
  const sharedPages = sharedBy(listed, ({ page }) => page, ({ wording }) => wording).add(pageOf(site_url));
  const sharedIds = sharedBy(listed, ({ entry }) => entry.id, ({ page, wording }) => `${page} ${wording}`);
  const fresh = listed.flatMap(({ entry: { id, html, ...entry }, page, wording }) => {
    const hasPage = page !== null && !sharedPages.has(page);
    const own = shortHash(page, wording, entry.published);
    const key = id && !sharedIds.has(id) ? shortHash(id) : hasPage ? shortHash(page) : own;
    if (seen.has(key)) return [];
    const { content, text } = bodyOf(html, entry, feedUrl);
    const title = entry.title || firstLine(text);
    return [{ ...entry, key, identity: hasPage ? `link:${page}` : `entry:${own}`, hasPage, title, content, text }];
  }).reverse();
  const dated = fresh.every(({ published }) => published);
  return dated ? fresh.sort((a, b) => Date.parse(a.published!) - Date.parse(b.published!)) : fresh;
}

/** The values that entries have in common although they differ in `telling`. */
function sharedBy<Entry>(
  entries: Entry[],
  value: (entry: Entry) => string | null,
  telling: (entry: Entry) => string,
): Set<string | null> {
  const groups = [...Map.groupBy(entries, value)];
  return new Set(groups.filter(([, group]) => new Set(group.map(telling)).size > 1).map(([shared]) => shared));
}

function bodyOf(
  html: string,
  { url, enclosure }: Pick<FeedEntry, "url" | "enclosure">,
  feedUrl: string,
): { content: string; text: string } {
  const convert = (markup: string): string => htmlToMarkdown(markup, url ?? feedUrl);
  let markdown: string;
  try {
    markdown = convert(html);
  } catch {
    // Markup that is nested past the limit still has its words.
    markdown = convert(html.replace(TAG, " "));
  }
  const content = [markdown, enclosure && `<${enclosure}>`].filter(Boolean).join("\n\n");
  return { content, text: markdownToText(markdown) };
}
