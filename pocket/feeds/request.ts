import type { Http } from "../../clients/http/client.ts";
import type { Reply } from "../../clients/http/reply.ts";
import type { Validators } from "../../store/feeds/feeds.ts";
import type { Pocket } from "../context.ts";
import { feedReader, parseFeed } from "./reader.ts";
import type { FeedReading } from "./worker.ts";

const ACCEPTED = "application/atom+xml, application/rss+xml, application/feed+json, application/xml;q=0.9, */*;q=0.8";

/** Asks for a feed or a page. With validators, the answer may be 304. */
export async function requestFeed(pocket: Pocket, http: Http, url: string, known?: Validators): Promise<Reply> {
  const { base_url } = pocket.config.youtube;
  const client = url.startsWith(`${base_url}/`) ? http.allowing(base_url) : http;
  const reply = await client.request(url, {
    signal: pocket.use(feedReader).signal,
    headers: {
      accept: ACCEPTED,
      ...known?.etag && { "if-none-match": known.etag },
      ...known?.last_modified && { "if-modified-since": known.last_modified },
    },
  });
  return known && reply.status === 304 ? reply : reply.orThrow();
}

export function readReply(pocket: Pocket, { bytes, url, headers }: Reply, seen?: string[]): Promise<FeedReading> {
  const body = bytes.slice().buffer;
  return parseFeed(pocket, { body, url: url.href, contentType: headers.get("content-type"), seen });
}
