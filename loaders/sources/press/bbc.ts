import type { Load } from "../../loader.ts";
import { type Element, isElement, removeAll } from "../../web/dom.ts";
import { fetchPage } from "../../web/fetch_page.ts";
import { articleDocument, asAnyArticle, outermost, parsed, textAt } from "../shared/markup.ts";

// Class names are generated, so only the data attributes are relied on.
const TEXT = "[data-component=text-block], [data-block=text]";
const PARTS = `${TEXT}, [data-component=subheadline-block], [data-block=subheadline], [data-component=image-block],
  [data-block=image], [data-component=caption-block], [data-component=quote-block], [data-component=table-block]`;

export const load: Load = async (url, context) => {
  const page = parsed(await fetchPage(context.http, url), context);
  if (!textAt(page.root, TEXT)) return asAnyArticle("bbc", page, context);
  removeAll(page.root, isPictureClutter);
  return {
    ...articleDocument("bbc", page, outermost(page.root, PARTS)),
    title: textAt(page.root, "h1") ?? page.title ?? "",
  };
};

/** The stand-in that shows while a picture loads, and the credit that is laid over it. */
function isPictureClutter({ name, attribs, prev }: Element): boolean {
  if (name === "img") return attribs.src?.includes("grey-placeholder");
  return name === "span" && prev !== null && isElement(prev) && prev.name === "img";
}
