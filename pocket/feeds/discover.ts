import type { Http } from "../../clients/http/client.ts";
import { youtubeList, youtubeVideoId } from "../../loaders/sources/addresses.ts";
import { TascaError } from "../../model/errors.ts";
import type { Pocket } from "../context.ts";
import { readReply, requestFeed } from "./request.ts";

export interface FoundFeed {
  url: string;
  title?: string;
  site_url?: string | null;
}

/** Where the common site builders put a feed that their pages do not declare. */
const USUAL_PATHS = ["/feed", "/feed.xml", "/rss.xml", "/atom.xml", "/index.xml", "/rss", "/feed.json"];
const MOST_NAMED = 4;
/** In order of trust: a page also mentions other channels than its own. */
const CHANNEL_MARKS = [
  /rel="canonical" href="[^"]{0,99}\/channel\/(UC[\w-]{1,40})/,
  /videos\.xml\?channel_id=(UC[\w-]{1,40})/,
  /"external(?:Channel)?Id":"(UC[\w-]{1,40})/,
  /"channelId":"(UC[\w-]{1,40})/,
];

/** The feed that is at an address, or belongs to the page or YouTube channel there. */
export async function discoverFeed(pocket: Pocket, http: Http, url: URL): Promise<FoundFeed> {
  const channel = await youtubeFeed(pocket, http, url);
  if (channel) return { url: channel };
  const reply = await requestFeed(pocket, http, url.href);
  const { feed, named } = await readReply(pocket, reply);
  if (feed) return { url: url.href, title: feed.title, site_url: feed.site_url };
  const folder = reply.url.origin + reply.url.pathname.replace(/\/$/, "");
  const guesses = [`${folder}/feed`, `${folder}/.rss`, ...USUAL_PATHS.map((path) => reply.url.origin + path)];
  let fault: TascaError | undefined;
  for (const candidate of new Set([...named.slice(0, MOST_NAMED), ...guesses])) {
    try {
      const { feed } = await readReply(pocket, await requestFeed(pocket, http, candidate));
      if (feed) return { url: candidate, title: feed.title, site_url: feed.site_url };
    } catch (error) {
      if (!(error instanceof TascaError)) throw error;
      if (named.includes(candidate)) fault ??= error;
      else if (error.retryable) break;
    }
  }
  if (fault) throw new TascaError(fault.code, `The page names a feed that cannot be read: ${fault.message}`);
  throw new TascaError("invalid_input", `No feed was found at ${url.href}. Look on the site for its RSS address.`);
}

/** The feed itself is not tried, because YouTube's feeds fail for hours at a time and then come back. */
async function youtubeFeed(pocket: Pocket, http: Http, url: URL): Promise<string | null> {
  const { base_url } = pocket.config.youtube;
  if (url.href.startsWith(`${base_url}/feeds/`)) return url.href;
  const video = youtubeVideoId(url);
  const { id, user, handle, playlist } = youtubeList(url) ?? {};
  const feedOf = (query: Record<string, string>): string =>
    `${base_url}/feeds/videos.xml?${new URLSearchParams(query)}`;
  if (id || user || playlist) return feedOf(id ? { channel_id: id } : user ? { user } : { playlist_id: playlist! });
  if (!handle && !video) return null;
  const page = (await requestFeed(pocket, http, `${base_url}/${handle ?? `watch?v=${video}`}`)).text();
  const channel_id = CHANNEL_MARKS.map((mark) => mark.exec(page)?.[1]).find(Boolean);
  if (channel_id) return feedOf({ channel_id });
  throw new TascaError("blocked", "YouTube did not say which channel this is. Give its youtube.com/channel/… address.");
}
