import { type Element, findAll, rawTextOf } from "../dom.ts";
import { typesOf } from "../json_ld.ts";
import type { PageMetadata } from "../metadata.ts";
import type { Sizes } from "./measure.ts";

/** What a page's address and markup say that it is. The claims are often wrong, so its shape has the last word. */
export interface Claims {
  thread: boolean;
  /** By schema.org type. */
  article: boolean;
  /** By Open Graph, which many sites set on every page. */
  looselyArticle: boolean;
  product: boolean;
  index: boolean;
  /** One product or recipe, and not a list of them. */
  oneSubject: boolean;
}

const ARTICLE_TYPE = /Article$|BlogPosting$/;
const THREAD_TYPE = /^(?:DiscussionForumPosting|QAPage)$/;
const THREAD_ADDRESS =
  /\/(?:threads?|topics?|t|questions|discussions?|comments|forums?)\/.{0,300}\d|showthread|viewtopic|^(?:forums?|community|discuss)/i;
const FORUM_SOFTWARE = /discourse|vbulletin|phpbb|xenforo|mybb|flarum|nodebb/i;
const INDEX_PATH = /^\/$|\/(?:blog|news|articles|posts|archives?)\/?$|\/(?:category|collections|tags?|page)\/[^/]+\/?$/;
const PRODUCT_PATH = /\/(?:products?|p|dp|pdp|itm|item)\/[^/]/;
const PRICE = /^[^\S\n\r\u2028\u2029]*(?:from )?(?:[$€£¥] ?\d[\d.,]{0,9}|\d[\d.,]{0,9} ?[$€£])/gim;

export function claimsOf(root: Element, { jsonLd, tags }: PageMetadata, url: URL): Claims {
  const types = [
    ...jsonLd.flatMap(typesOf),
    ...findAll(root, ({ attribs }) => "itemtype" in attribs).flatMap(({ attribs }) =>
      typesOf({ "@type": attribs.itemtype })
    ),
  ];
  const ogType = tags.get("og:type") ?? "";
  const article = types.some((type) => ARTICLE_TYPE.test(type));
  const index = types.includes("CollectionPage") || (INDEX_PATH.test(url.pathname) && !url.search);
  return {
    thread: types.some((type) => THREAD_TYPE.test(type)) || FORUM_SOFTWARE.test(tags.get("generator") ?? "") ||
      (!article && THREAD_ADDRESS.test(url.host + url.pathname + url.search)),
    article,
    looselyArticle: ogType === "article",
    product: types.includes("Product") || ogType.includes("product"),
    index,
    oneSubject: !index && (ogType === "product" || types.includes("Recipe") || PRODUCT_PATH.test(url.pathname)),
  };
}

/** Whether a page, cleared of its furniture, is one run of writing, and not a set of cards, offers or sections. */
export function isArticle(root: Element, claims: Claims, sizes: Sizes): boolean {
  const { flow, prose } = sizes(root);
  if (claims.article && !claims.index) return flow > 2500 || (flow > 200 && flow > prose * 0.1);
  if (flow < 400 || (flow < 3000 && (rawTextOf(root).match(PRICE)?.length ?? 0) >= 3)) return false;
  if (claims.product || claims.index) return flow > 2000 && flow > prose * 0.6;
  return flow > prose * (claims.looselyArticle ? 0.2 : 0.4);
}
