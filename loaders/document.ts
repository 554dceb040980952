import type { Document } from "../model/document.ts";
import { TascaError } from "../model/errors.ts";
import type { Loaded } from "./loader.ts";

/** Completes what a loader made. Throws if it holds nothing at all, so that the next loader gets its turn. */
export async function documentOf(loaded: Loaded, url: URL, loader: string): Promise<Document> {
  const { title, markdown, platform, author = null, published = null, metadata = {}, media = [] } = loaded;
  if (!title.trim() && !markdown.trim() && media.length === 0) {
    throw new TascaError("bad_reply", `${url.host || fileNameOf(url)} gave no content.`);
  }
  const text = loaded.text ?? (await import("./web/plain_text.ts")).markdownToText(markdown);
  const address = loaded.url ?? url.href;
  return { url: address, title, author, published, markdown, text, platform, metadata, media, loader, attempts: [] };
}

/** The last part of an address, as a person would write it. */
export function fileNameOf(url: URL): string {
  const name = url.pathname.split("/").findLast(Boolean) ?? url.host;
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}
