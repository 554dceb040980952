import { Parser } from "htmlparser2";
import { webLink } from "./values.ts";

const FEED_TYPE = /^\s{0,9}application\/(?:(?:rss|atom|rdf)\+xml|feed\+json)/i;
/** WordPress offers its API as `application/json`, so plain JSON and XML count only at an address like a feed's. */
const FEED_PATH = /(?:[/.](?:rss|atom|feed)(?:\.xml|\.json)?|\/index\.xml)\/?$/i;
const OF_COMMENTS = /comment/i;

/** The feeds that a page names, the likeliest first: its own declarations, then its links to its own site. */
export function feedsNamedIn(html: string, pageUrl: string): string[] {
  const found: { url: string; rank: number }[] = [];
  let base = pageUrl;
  new Parser({
    onopentag(name, { href = "", rel = "", type = "", title = "" }): void {
      const url = ["base", "link", "a"].includes(name) && webLink(href, base);
      if (!url) return;
      if (name === "base") return void (base = url);
      const { pathname, host } = new URL(url);
      const offered = name === "link" &&
        rel.toLowerCase().split(" ").some((word) => ["alternate", "feed"].includes(word));
      const ofComments = OF_COMMENTS.test(`${title} ${pathname}`);
      if (offered && (FEED_TYPE.test(type) || FEED_PATH.test(pathname))) found.push({ url, rank: ofComments ? 1 : 0 });
      else if (name === "a" && FEED_PATH.test(pathname) && host === new URL(pageUrl).host) found.push({ url, rank: 2 });
    },
  }).end(html);
  return [...new Set(found.sort((a, b) => a.rank - b.rank).map(({ url }) => url))];
}
