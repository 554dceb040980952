import MarkdownIt from "markdown-it";
import { absoluteUrl, parseHtml, selectAll } from "../../web/dom.ts";
import { elementToMarkdown } from "../../web/markdown.ts";

const ROOTED = /^\/(?!\/)/;

const parser = new MarkdownIt({ linkify: true });
// Otherwise a file name such as `README.md` is taken for a site.
parser.linkify.set({ fuzzyLink: false, fuzzyEmail: false });

interface Dialect {
  /** What relative links are relative to. */
  links: string;
  /** The same for pictures, where that differs. */
  images?: string;
  /** The way up to where a leading `/` starts, when that is not the top of the site. */
  root?: string;
  /** Whether tags are markup, and not text. */
  html?: boolean;
  /** Whether every line break shows. */
  breaks?: boolean;
}

/**
 * Markdown written for a site, as markdown that stands alone: links are absolute, HTML is converted, and a fence that
 * was left open cannot swallow what follows.
 */
export function standaloneMarkdown(markdown: string, dialect: Dialect): string {
  const { links, images = links, root = "/", html = false, breaks = false } = dialect;
  const page = parseHtml(parser.set({ html, breaks }).render(markdown));
  for (const { attribs } of selectAll(page, "a[href]")) attribs.href = attribs.href.replace(ROOTED, root);
  for (const { attribs } of selectAll(page, "img[src]")) {
    attribs.src = absoluteUrl(attribs.src.replace(ROOTED, root), images) ?? "";
  }
  return elementToMarkdown(page, links);
}
