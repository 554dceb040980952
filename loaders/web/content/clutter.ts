import {
  BLOCKS,
  childElements,
  closest,
  type Element,
  findAll,
  isHeading,
  parentOf,
  removeAll,
  textOf,
} from "../dom.ts";
import * as words from "../words/clutter.ts";
import { measure, type Sizes } from "./measure.ts";
import { isNamed } from "./names.ts";

const HIDING_STYLE = /display:\s?none|visibility:\s?hidden/i;
const HIDDEN_CLASS = /(?:^|\s)(?:hidden|d-none|hide|is-hidden)(?:\s|$)/;
const SHOWN_AT_SOME_WIDTH = /\b(?:sm|md|lg|xl)[:-](?:block|flex|grid|inline|table)/;
/** React streams finished parts of a page in hidden elements with such ids, then moves them into place. */
const STREAMED_PART = /^S:\w+$/;
const SECTIONS = new Set(["main", "article", "section"]);
const TABLE_PARTS = new Set(["td", "th", "code", "pre"]);
/** Below this, a `noscript` asks for scripts. Above it, it is the page as served to readers without them. */
const NOSCRIPT_CONTENT = 400;

/** Removes what a reader would not see, or could only click. */
export function removeUnseen(root: Element): void {
  removeAll(root, (element) => {
    const { name, attribs } = element;
    if (name === "noscript") return textOf(element).length < NOSCRIPT_CONTENT;
    // A button that unfolds a section is that section's heading.
    if (name === "button") {
      return !closest(element, isHeading) && !("aria-expanded" in attribs && textOf(element).length > 20);
    }
    if (words.NEVER_CONTENT.has(name) || isHoverCard(element)) return true;
    return attribs.class?.split(" ").some((name) => words.HIDING_CLASSES.has(name)) ?? false;
  });
}

/** A picture and a list of links, in the middle of a sentence. */
function isHoverCard(element: Element): boolean {
  if (element.name !== "span" || element.children.length < 4) return false;
  const names = childElements(element).map(({ name }) => name);
  return names[0] === "img" && names.filter((name) => name === "a").length >= 3;
}

export function isHidden({ attribs }: Element): boolean {
  if ("hidden" in attribs || (attribs.style && HIDING_STYLE.test(attribs.style))) return true;
  return !!attribs.class && HIDDEN_CLASS.test(attribs.class) && !SHOWN_AT_SOME_WIDTH.test(attribs.class);
}

/** Hidden, and not merely folded away until a reader asks for it. */
export function staysHidden(element: Element): boolean {
  if (!isHidden(element)) return false;
  const { role, hidden, id = "" } = element.attribs;
  if (role === "tabpanel" || role === "region" || hidden === "until-found" || STREAMED_PART.test(id)) return false;
  return !isNamed(element, words.FOLDED_NAMES) && !isNamed(parentOf(element)!, words.FOLDED_NAMES);
}

/** Furniture so plainly marked that it goes even when it has more prose than the rest of the page. */
export function isSurelyFurniture(element: Element): boolean {
  const { name, attribs } = element;
  if (name === "footer") return parentOf(element)?.name !== "blockquote";
  return name === "nav" || attribs.role === "dialog" || isNamed(element, words.CONSENT_NAMES);
}

/** Whether an element is a menu, sidebar, footer, advertisement or the like, going by its markup. */
export function isFurniture(element: Element): boolean {
  const { name, attribs } = element;
  if (name === "aside" && isNamed(element, words.NOTE_NAMES)) return false;
  if (words.FURNITURE_TAGS.has(name) || words.FURNITURE_ROLES.has(attribs.role)) return true;
  if (name === "header" && !closest(element, ({ name }) => SECTIONS.has(name))) return true;
  return isNamed(element, words.FURNITURE_NAMES);
}

/**
 * Removes what passes `test`, unless it holds more than `share` of the prose under `root`, or the page's main part.
 * Names mislead: a whole article can sit in a `sidebar-layout`. Code, cells and the words of a sentence stay.
 */
export function removeMinor(root: Element, share: number, test: (element: Element) => boolean): void {
  const sizes = measure(root);
  const { prose } = sizes(root);
  const wrappers = new Set(findAll(root, ({ name }) => name === "html" || name === "body"));
  const keep = (element: Element): unknown =>
    closest(element, (wrapper) => {
      const known = wrappers.has(wrapper);
      wrappers.add(wrapper);
      return known;
    });
  for (const landmark of findAll(root, (element) => isMain(element) || element.name === "h1")) {
    const enough = landmark.name === "h1" ? Math.max(300, prose * 0.15) : 100;
    const holder = landmark.name === "h1" ? closest(landmark, (outer) => sizes(outer).prose > enough) : landmark;
    if (holder && sizes(holder).prose > enough) keep(holder);
  }
  removeAll(
    root,
    (element) =>
      test(element) && sizes(element).prose <= prose * share && !wrappers.has(element) && !isInWriting(element, sizes),
  );
}

export function isMain({ name, attribs }: Element): boolean {
  return name === "main" || attribs.role === "main" || attribs.itemprop === "articleBody";
}

function isInWriting(element: Element, sizes: Sizes): boolean {
  if (isHidden(element)) return false;
  if (TABLE_PARTS.has(element.name) && sizes(element).noise < 50) return true;
  if (closest(element, ({ name }) => name === "pre" || name === "code")) return true;
  const line = closest(element, ({ name }) => BLOCKS.has(name));
  const { text } = sizes(element);
  return !!line && ["p", "li", "td"].includes(line.name) && text > 0 && text < 60 && sizes(line).text > text * 2;
}
