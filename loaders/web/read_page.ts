import type { Media } from "../../model/document.ts";
import type { Loaded, Page } from "../loader.ts";
import { shownByline } from "./content/byline.ts";
import { allContent, mainContent } from "./content/main_content.ts";
import { claimsOf } from "./content/page_kind.ts";
import { type Element, findAll, oneLine, parseHtml } from "./dom.ts";
import { blocksOf } from "./markdown/blocks.ts";
import { escapeText } from "./markdown/escape.ts";
import { imageUrl, playerUrl } from "./markdown/images.ts";
import { metadataOf, type PageMetadata } from "./metadata.ts";
import { markdownToText } from "./plain_text.ts";
import { recipeOf, withRecipe } from "./recipe/page_recipe.ts";
import { partialReason, refuseWithoutContent, signsOf } from "./verdict.ts";

interface Body {
  element: Element;
  markdown: string;
  text: string;
}

/** Less text than this may mean that the content was mistaken for furniture. */
const SUSPICIOUSLY_SHORT = 120;
const RULE = "---";
const UNLINKED_HEADING = /^#{1,6} [^[]*$/;
const MOST_MEDIA = 50;

/** A page as a document, read on the calling thread. `createPageReader` runs this in a worker. */
export function readPage({ url, html }: Page, maxDepth?: number): Loaded {
  const root = parseHtml(html, maxDepth);
  const stated = metadataOf(root, url);
  const claims = claimsOf(root, stated, url);
  const shown = stated.author && stated.published ? stated : shownByline(root, claims);
  const page = { ...stated, author: stated.author ?? shown.author, published: stated.published ?? shown.published };
  const signs = signsOf(root, html);
  const recipe = recipeOf(root, page, signs.text);
  const render = (element: Element): Body => {
    const markdown = withoutLooseEnds(blocksOf([element], page.baseUrl)).join("\n\n");
    return { element, markdown, text: markdownToText(markdown) };
  };
  let body = render(mainContent(root, page, claims));
  if (body.text.length < SUSPICIOUSLY_SHORT) {
    const everything = allContent(parseHtml(html, maxDepth), page, body.text.length);
    if (everything) body = render(everything);
  }
  if (recipe) body = withMarkdown(body, withRecipe(body, recipe));
  else refuseWithoutContent({ url, page, signs, markdown: body.markdown, text: body.text });
  if (!body.markdown) body = withMarkdown(body, escapeText(signs.text));
  const partial = partialReason(page, signs, body.text);
  return {
    url: url.href,
    title: page.title ?? url.host + url.pathname,
    author: page.author,
    published: page.published,
    markdown: body.markdown,
    text: body.text,
    platform: "web",
    metadata: { ...page.metadata, ...recipe && { recipe }, ...partial && { partial } },
    media: mediaOf(body.element, page),
  };
}

/** Taking clutter out leaves rules that divide nothing, and last headings with nothing under them. */
function withoutLooseEnds(blocks: string[]): string[] {
  const last = blocks.findLastIndex((block) => block !== RULE && !UNLINKED_HEADING.test(block));
  return (last < 0 ? blocks : blocks.slice(0, last + 1))
    .filter((block, index) => block !== RULE || (index > 0 && blocks[index - 1] !== RULE));
}

function withMarkdown(body: Body, markdown: string): Body {
  return { ...body, markdown, text: markdownToText(markdown) };
}

function mediaOf(body: Element, { baseUrl }: PageMetadata): Media[] {
  const media = new Map<string, Media>();
  for (const element of findAll(body, ({ name }) => ["img", "video", "audio", "iframe"].includes(name))) {
    const type = element.name === "img" ? "image" : element.name === "audio" ? "audio" : "video";
    const url = type === "image" ? imageUrl(element, baseUrl) : playerUrl(element, baseUrl);
    const alt = oneLine(element.attribs.alt ?? "");
    if (url && !media.has(url)) media.set(url, { type, url, ...alt && { alt } });
  }
  return [...media.values()].slice(0, MOST_MEDIA);
}
