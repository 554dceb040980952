import type { Http, RequestOptions } from "../../clients/http/client.ts";
import type { Reply } from "../../clients/http/reply.ts";
import { decodeText } from "../../clients/text.ts";
import type { Page } from "../loader.ts";
import { wallError } from "./page_error.ts";
import { BARE_REFUSAL, wallOf } from "./walls.ts";

const ACCEPT_PAGES = "text/html,application/xhtml+xml,*/*;q=0.8";
/** These keep their own meaning whatever the page says: gone, or come back later. */
const SELF_EXPLAINING = [404, 410, 429];

/** A page, decoded. Throws `blocked` for a wall, and what `Reply.orThrow` does for any other failure. */
export async function fetchPage(http: Http, url: string | URL, options: RequestOptions = {}): Promise<Page> {
  return pageOf(await http.request(url, { ...options, headers: { accept: ACCEPT_PAGES, ...options.headers } }));
}

/** The same, for a reply that is already here. */
export function pageOf(reply: Reply): Page {
  const { url, status, headers } = reply;
  if (SELF_EXPLAINING.includes(status)) reply.orThrow();
  const html = decodeText(reply.bytes, { contentType: headers.get("content-type"), markup: true });
  const wall = wallOf({ url, html, status, headers });
  // For a bare refusal, the error of its status says more.
  if (wall && wall !== BARE_REFUSAL) throw wallError(url, wall);
  reply.orThrow();
  return { url, html };
}
