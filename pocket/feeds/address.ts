import { webAddress } from "../capture/link.ts";

/** Browsers and podcast apps hand feeds on as `feed://host`, `feed:https://host` or `itpc://host`. */
const FEED_SCHEME = /^(?:feed|itpc|pcast|podcast):(?:\/\/)?/i;

/** The web address of a feed, as a person or an OPML file gives it. */
export function feedAddress(text: string): URL {
  const url = webAddress(text.trim().replace(FEED_SCHEME, ""));
  url.hash = "";
  return url;
}
