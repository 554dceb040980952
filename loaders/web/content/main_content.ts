import { type Element, findAll, removeAll } from "../dom.ts";
import { isForSubscribers, type PageMetadata } from "../metadata.ts";
import { COMMENT_NAMES, POST_TRIMMINGS } from "../words/clutter.ts";
import { articleOf } from "./article.ts";
import { isFurniture, isHidden, isMain, isSurelyFurniture, removeMinor, removeUnseen, staysHidden } from "./clutter.ts";
import { measure } from "./measure.ts";
import { isNamed } from "./names.ts";
import { type Claims, isArticle } from "./page_kind.ts";
import { removeTeasers } from "./teasers.ts";
import { threadOf } from "./thread.ts";
import { removeAsides, removeBeforeHeading, removeControls, removeRepeats, removeTitle } from "./tidy.ts";

/** The part of a page that a person came to read. The tree is taken apart on the way. */
export function mainContent(root: Element, page: PageMetadata, claims: Claims): Element {
  removeUnseen(root);
  // What a publisher hides from those who have not paid stays hidden, however much of the page it is.
  if (isForSubscribers(page)) removeAll(root, isHidden);
  removeMinor(root, 0.5, staysHidden);
  removeMinor(root, 1, isSurelyFurniture);
  if (!claims.thread) removeMinor(root, 0.98, (element) => isNamed(element, COMMENT_NAMES));
  removeMinor(root, 0.5, isFurniture);
  const body = bodyOf(root, claims);
  removeControls(body);
  if (page.title) removeTitle(body, page.title);
  return body;
}

/**
 * Everything but what is surely furniture, for a page whose class names were so misleading that next to nothing was
 * left. Null when that is no real gain on the `found` characters.
 */
export function allContent(root: Element, { title }: PageMetadata, found: number): Element | null {
  removeUnseen(root);
  removeMinor(root, 1, (element, sizes) => isSurelyFurniture(element, sizes) || isHidden(element));
  if (title) removeTitle(root, title);
  return measure(root)(root).prose > (found ? found + 400 : 60) ? root : null;
}

function bodyOf(root: Element, claims: Claims): Element {
  const thread = claims.thread && threadOf(root);
  if (thread) return thread;
  if (claims.thread) removeMinor(root, 0.2, (element) => isNamed(element, POST_TRIMMINGS));
  else if (isArticle(root, claims, measure(root))) return articleOf(root);
  const sections = sectionsOf(root);
  if (claims.oneSubject) removeTeasers(sections);
  return sections;
}

/** A shop, listing, landing page or reference has no one body: its content is all that is not furniture. */
function sectionsOf(root: Element): Element {
  const sizes = measure(root);
  const main = findAll(root, (element) => isMain(element) && sizes(element).text > sizes(root).text * 0.3).at(-1) ??
    root;
  removeBeforeHeading(main);
  removeAsides(main);
  removeRepeats(main);
  return main;
}
