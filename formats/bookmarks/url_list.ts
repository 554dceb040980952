import { type Bookmark, type BookmarkFile, MOST_ENTRIES } from "./bookmark.ts";
import { textOf } from "./values.ts";

const LINE = /[^\r\n]+/g;
const LONGEST_LINE = 10_000;
const COMMENT = /^(#|\/\/)/;
const BULLET = /^(?:[-*•]|\d{1,6}[.)])\s+(?:\[[ x]\]\s+)?/;
const MARKDOWN_LINK = /\[([^\]]{0,500})\]\((https?:\/\/(?:[^\s()]|\([^\s()]{0,200}\))+)\)/gi;
const ADDRESS = /\b(?:https?:\/\/|www\.)[^\s<>"]+/gi;
const BARE_ADDRESS = /^(?:[a-z\d-]{1,63}\.){1,9}[a-z]{2,24}(?::\d+)?(?:\/\S*)?$/i;
const CLOSING_MARKS = /[,;]{1,9}$/;
const EDGE_MARKS = /^[\s|,;:"<>–—-]{1,20}|[\s|,;:"<>–—-]{1,20}$/g;

/** Addresses one to a line, each perhaps with a title beside it, as OneTab and markdown lists have. */
export function readUrlList(text: string): BookmarkFile | null {
  const entries: Bookmark[] = [];
  for (const [whole] of text.matchAll(LINE)) {
    const line = whole.slice(0, LONGEST_LINE).trim();
    if (line && !COMMENT.test(line)) entries.push(...entriesOn(line.replace(BULLET, "")));
    if (entries.length > MOST_ENTRIES) break;
  }
  // Prose and code mention addresses too, but on few of their lines.
  const addresses = entries.filter(({ url }) => url).length;
  return addresses > 0 && addresses * 4 >= entries.length ? { source: "url-list", entries } : null;
}

function entriesOn(line: string): Bookmark[] {
  const links = [...line.matchAll(MARKDOWN_LINK)];
  if (links.length > 0) return links.map(([, title, url]) => ({ url, title, ownTitle: true }));
  const addresses = line.match(ADDRESS) ?? line.match(BARE_ADDRESS);
  if (!addresses) return [{ title: line }];
  const title = addresses.length === 1 ? textOf(line.replace(addresses[0], "").replace(EDGE_MARKS, "")) : undefined;
  return addresses.map((url) => ({ url: url.replace(CLOSING_MARKS, ""), title }));
}
