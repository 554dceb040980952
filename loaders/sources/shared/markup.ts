import { parseDocument } from "htmlparser2";
import { TascaError } from "../../../model/errors.ts";
import type { LoadContext, Loaded, Page } from "../../loader.ts";
import {
  closest,
  type Element,
  findAll,
  isElement,
  parentOf,
  parseHtml,
  rawTextOf,
  select,
  selectAll,
  textOf,
} from "../../web/dom.ts";
import { elementToMarkdown } from "../../web/markdown.ts";
import { imageUrl } from "../../web/markdown/images.ts";
import { metadataOf, type PageMetadata } from "../../web/metadata.ts";
import type { Media } from "../../../model/document.ts";
import { withoutBlanks } from "./conversation.ts";
import { blocks } from "./typed_text.ts";

export interface ParsedPage extends Page, PageMetadata {
  root: Element;
}

export function parsed(page: Page, { config }: LoadContext): ParsedPage {
  const root = parseHtml(page.html, config.limits.nesting_depth);
  return { ...page, ...metadataOf(root, page.url), root };
}

/** The root of a feed. Anything else in its place is taken for a wall. */
export function parseFeed(xml: string): Element {
  const root = parseDocument(xml, { xmlMode: true }).children.find(isElement);
  if (root?.name !== "feed" && root?.name !== "rss") throw new TascaError("blocked", "The reply is not a feed.");
  return root;
}

/** For XML, whose prefixed names a selector cannot say plainly. */
export function named(root: Element, name: string): Element[] {
  return findAll(root, (element) => element.name === name);
}

/** The text of the first XML element called `name`, as written. */
export function valueIn(root: Element, name: string): string {
  const parts = named(root, name)[0]?.children.flatMap((node) => "children" in node ? node.children : [node]);
  return parts?.map(rawTextOf).join("").trim() ?? "";
}

export function textAt(root: Element, selector: string): string | undefined {
  return textOf(select(root, selector)) || undefined;
}

/** The text of the first match, with its line breaks. This also reads a script. */
export function linesAt(root: Element, selector: string): string | undefined {
  const element = select(root, selector);
  return element ? rawTextOf(element).trim() : undefined;
}

export function markdownAt(root: Element, selector: string, url: URL): string {
  const element = select(root, selector);
  return element ? elementToMarkdown(element, url) : "";
}

/** The matches that are not inside another match. */
export function outermost(root: Element, selector: string): Element[] {
  const matches = new Set(selectAll(root, selector));
  return [...matches].filter((element) => !closest(parentOf(element) ?? root, (outer) => matches.has(outer)));
}

export function picturesIn(elements: Element[], url: URL): Media[] {
  return elements.flatMap((element) => selectAll(element, "img")).flatMap((image) => {
    const address = imageUrl(image, url);
    return address ? [{ type: "image", url: address, alt: image.attribs.alt || undefined }] : [];
  });
}

/** An article made of these parts of a page, described as the page describes itself. */
export function articleDocument(platform: string, page: ParsedPage, parts: Element[]): Loaded {
  return {
    platform,
    title: page.title ?? "",
    author: page.author,
    published: page.published,
    markdown: blocks(...parts.map((part) => elementToMarkdown(part, page.url))),
    media: picturesIn(parts, page.url),
    metadata: withoutBlanks(page.metadata),
  };
}

/** For a page whose layout is not the one known. */
export async function asAnyArticle(
  platform: string,
  { url, html, root }: ParsedPage,
  context: LoadContext,
): Promise<Loaded> {
  if (!textAt(root, "article, p")) throw withoutContent(url);
  return { ...await context.readPage({ url, html }), platform };
}

export function withoutContent(url: URL): TascaError {
  return new TascaError("blocked", `${url.host} sent a page without the content.`);
}
