import type { Load } from "../../loader.ts";
import { removeAll } from "../../web/dom.ts";
import { fetchPage } from "../../web/fetch_page.ts";
import { valuesOf } from "../../web/json_ld.ts";
import { articleDocument, asAnyArticle, outermost, parsed } from "../shared/markup.ts";
import { blocks, typedToMarkdown } from "../shared/typed_text.ts";

const PARTS = ".article__content :is(p, h2, h3, ul.list, .image picture), .zn-body__paragraph";
/** Markup that holds less than this share of the stated body has been cut, or has changed its classes. */
const WHOLE_ENOUGH = 0.8;

export const load: Load = async (url, context) => {
  const page = parsed(await fetchPage(context.http, url), context);
  // The dateline runs straight into the first word.
  removeAll(page.root, ({ attribs }) => attribs.class === "el-editorial-source");
  const article = articleDocument("cnn", page, outermost(page.root, PARTS));
  const [stated = ""] = page.jsonLd.flatMap((thing) => valuesOf(thing.articleBody, "text"));
  // JSON-LD has no links or headings, so the markup is better while it is whole. What a paywall cuts stays cut.
  const isPaid = page.jsonLd.some((thing) => String(thing.isAccessibleForFree).toLowerCase() === "false");
  if (article.markdown.length < stated.length * WHOLE_ENOUGH) {
    if (!isPaid) return { ...article, markdown: blocks(...stated.split("\n").map(typedToMarkdown)) };
    article.metadata = { ...article.metadata, partial: "The rest of the article is for subscribers." };
  }
  return article.markdown ? article : asAnyArticle("cnn", page, context);
};
