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

const ROOTS = ["rss", "rdf", "feed", "channel"];
const ENTRY_END = /<\/(?:\w{1,20}:)?(?:item|entry)>/gi;

/** A feed in any format and encoding, told by its content. Null for a file that is no feed. */
export function readFeed({ bytes, url: address, contentType }: FeedFile): FeedDocument | null {
  const url = new URL(address);
  const text = decodeText(bytes, { contentType, markup: true }).trimStart().replaceAll("\r\n", "\n");
  if (text.startsWith("{")) return readJsonFeed(parsedJson(text, url), url);
  const xml = new Xml(text);
  const root = xml.root(...ROOTS);
  if (!root) return null;
  const isEmpty = root.children.length === 0 && text.trimEnd().endsWith("/>");
  if (isEmpty || text.includes(`</${root.name}`)) return readXml(xml, url);
  // The entry that a file breaks off in is left out. Once saved in part, it would never be read again.
  const last = Array.from(text.matchAll(ENTRY_END)).at(-1);
  const feed = last && readXml(new Xml(text.slice(0, last.index + last[0].length)), url);
  const fault = `The feed from ${url.host} breaks off before its end.`;
  if (!feed) throw new TascaError("bad_reply", fault);
  return { ...feed, fault };
}

function readXml(xml: Xml, url: URL): FeedDocument | null {
  const root = xml.root(...ROOTS);
  if (!root) return null;
  return localName(root) === "feed" ? readAtom(xml, root, url) : readRss(xml, root, url);
}

function parsedJson(text: string, url: URL): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new TascaError("bad_reply", `${url.host} sent JSON that is broken or cut short.`, { cause });
  }
}
