import { type Element, parseHtml } from "./dom.ts";
import { blocksOf } from "./markdown/blocks.ts";

/** A fragment, such as a comment, as markdown with absolute links. Nothing is judged to be clutter. */
export function htmlToMarkdown(html: string, baseUrl: string | URL): string {
  return elementToMarkdown(parseHtml(html), baseUrl);
}

/** The same, for an element of a page that is already parsed. */
export function elementToMarkdown(element: Element, baseUrl: string | URL): string {
  return blocksOf([element], baseUrl).join("\n\n");
}
