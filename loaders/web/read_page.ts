import type { Loaded, Page } from "../loader.ts";
import { parseHtml, select } from "./dom.ts";
import { elementToMarkdown } from "./markdown.ts";
import { metadataOf } from "./metadata.ts";
import { PageError, wallError } from "./page_error.ts";
import { markdownToText } from "./plain_text.ts";
import { wallInPage } from "./walls.ts";

/** A page as a document, on the calling thread. */
export function readPage({ url, html }: Page, maxDepth?: number): Loaded {
  const root = parseHtml(html, maxDepth);
  const wall = wallInPage(root, html);
  if (wall) throw wallError(url, wall);
  const { title, author, published, metadata, baseUrl } = metadataOf(root, url);
  const markdown = elementToMarkdown(select(root, "article") ?? select(root, "main") ?? root, baseUrl);
  if (!markdown) throw new PageError("bad_reply", `${url.host} sent a page with no content.`);
  const text = markdownToText(markdown);
  return { url: url.href, title: title ?? url.host, author, published, markdown, text, platform: "web", metadata };
}
