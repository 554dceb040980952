import { decodeText } from "../../clients/text.ts";
import { TascaError } from "../../model/errors.ts";
import type { FeedDocument } from "../../model/feed.ts";
import { readAtom } from "./atom.ts";
import { readJsonFeed } from "./json_feed.ts";
import { readRss } from "./rss.ts";
import { localName, Xml } from "./xml.ts";

export interface FeedFile {
  bytes: Uint8Array;
  /** Where it came from, which its relative links start from. */
  url: string;
  contentType?: string | null;
}

/** A feed in any format and encoding, told by its content. Null for a file that is no feed. */
export function readFeed({ bytes, url: address, contentType }: FeedFile): FeedDocument | null {
  const url = new URL(address);
  const text = decodeText(bytes, { contentType, markup: true }).trimStart().replaceAll("\r\n", "\n");
  if (text.startsWith("{")) return readJsonFeed(parsedJson(text, url), url);
  const xml = new Xml(text);
  const root = xml.root("rss", "rdf", "feed", "channel");
  if (!root) return null;
  const feed = localName(root) === "feed" ? readAtom(xml, root, url) : readRss(xml, root, url);
  // The last entry of a file that breaks off is incomplete. Once saved, it would never be read again.
  const cutShort = !text.includes(`</${root.name}`) && !text.trimEnd().endsWith("/>");
  if (cutShort) throw new TascaError("bad_reply", `The feed from ${url.host} breaks off before its end.`);
  return feed;
}

function parsedJson(text: string, url: URL): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new TascaError("bad_reply", `${url.host} sent JSON that is broken or cut short.`, { cause });
  }
}
