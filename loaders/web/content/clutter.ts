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
import { imageUrl } from "../markdown/images.ts";
import * as words from "../words/clutter.ts";
import { measure, type Sizes } from "./measure.ts";
import { isNamed, namesOf } from "./names.ts";

const HIDING_STYLE = /display:\s?none|visibility:\s?hidden/i;
const HIDDEN_CLASS = /(?:^|\s)(?:hidden|d-none|hide|is-hidden)(?:\s|$)/;
const SHOWN_AT_SOME_WIDTH = /\b(?:sm|md|lg|xl)[:-](?:block|flex|grid|inline|table)/;
/** React streams finished parts of a page in hidden elements with such ids, then moves them into place. */
const STREAMED_PART = /^S:\w+$/;
const SECTIONS = new Set(["main", "article", "section"]);
const TABLE_PARTS = new Set(["td", "th", "code", "pre"]);
/** Below this, a `noscript` asks for scripts. Above it, it is the page as served to readers without them. */
const NOSCRIPT_CONTENT = 400;
/** A label for screen readers is short. A class such as `screen-reader-mode` can be on the whole page. */
const LONGEST_OFF_SCREEN = 1000;

/** Removes what a reader would not see, or could only click. */
export function removeUnseen(root: Element): void {
  removeAll(root, (element) => {
    const { name, attribs } = element;
    if (name === "noscript") return textOf(element).length < NOSCRIPT_CONTENT && !standsInForPicture(element);

    if (name === "button") return !holdsContent(element);
    if (words.NEVER_CONTENT.has(name) || isHoverCard(element)) return true;
    return words.OFF_SCREEN_CLASS.test(attribs.class ?? "") && textOf(element).length < LONGEST_OFF_SCREEN;
  });
}

/** A button may be the heading of a section that it unfolds, or a picture that it enlarges. */
function holdsContent(button: Element): boolean {
  const { length } = textOf(button);
  if (!length) return !!closest(button, ({ name }) => name === "figure");
  return !!closest(button, isHeading) || ("aria-expanded" in button.attribs && length > 20);
}

/** Whether a `noscript` has the only usable copy of a picture that scripts would load. */
function standsInForPicture(noscript: Element): boolean {
  const usable = (outer: Element): number =>
    findAll(outer, (image) => image.name === "img" && imageUrl(image, "https://page.invalid/") !== null).length;
  const frame = parentOf(noscript)!;
  return frame.children.length < 10 && frame.name !== "body" && usable(noscript) === 1 && usable(frame) === 1;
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
export function isSurelyFurniture(element: Element, sizes: Sizes): boolean {
  const { name } = element;
  if (name === "footer") return parentOf(element)?.name !== "blockquote";
  // A `nav` that was never closed holds the rest of the page.
  return name === "nav" ? sizes(element).flow < 400 : isDialog(element);
}

function isDialog(element: Element): boolean {
  return element.attribs.role === "dialog" || isNamed(element, words.CONSENT_NAMES);
}

/** Whether an element is a menu, sidebar, footer, advertisement or the like, going by its markup. */
export function isFurniture(element: Element, sizes: Sizes): boolean {
  const { name, attribs } = element;
  if (name === "aside" && isNamed(element, words.NOTE_NAMES)) return false;
  if (words.FURNITURE_TAGS.has(name) || words.FURNITURE_ROLES.has(attribs.role)) return true;
  if (name === "header" && !closest(element, ({ name }) => SECTIONS.has(name))) return true;
  if (!isNamed(element, words.FURNITURE_NAMES)) return false;
  const { prose, text } = sizes(element);
  const isWriting = prose > 150 && prose > text * 0.75 && closest(element, ({ name }) => SECTIONS.has(name));
  return !isWriting ||
    namesOf(element).some((word) => words.FURNITURE_NAMES.has(word) && !words.DOUBTFUL_NAMES.has(word));
}

/**
 * Removes what passes `test`, unless it holds more than `share` of the prose under `root`, or the page's main part.
 * Names mislead: a whole article can sit in a `sidebar-layout`. Code, cells and the words of a sentence stay.
 */
export function removeMinor(root: Element, share: number, test: (element: Element, sizes: Sizes) => boolean): void {
  const sizes = measure(root);
  const { prose } = sizes(root);
  const wrappers = wrappersOfContent(root, sizes);
  removeAll(
    root,
    (element) =>
      test(element, sizes) && sizes(element).prose <= prose * share && !wrappers.has(element) &&
      !isInWriting(element, sizes),
  );
}

/** The elements round the page's main landmark, and round its heading together with some of its prose. */
function wrappersOfContent(root: Element, sizes: Sizes): Set<Element> {
  const landmarks = findAll(root, (element) => isMain(element) || ["h1", "body"].includes(element.name));
  const heading = landmarks.find((element) =>
    element.name === "h1" && sizes(element).text && !closest(element, isDialog)
  );
  const enough = Math.max(300, sizes(root).prose * 0.15);
  const holders = [
    heading && closest(heading, (outer) => sizes(outer).prose > enough),
    ...landmarks.filter((element) => element.name === "body" || (isMain(element) && sizes(element).prose > 100)),
  ];
  const wrappers = new Set<Element>();
  for (const holder of holders) {
    for (let outer = holder; outer && !wrappers.has(outer); outer = parentOf(outer)) wrappers.add(outer);
  }
  return wrappers;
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
  if (line && line !== element && isHeading(line)) return text * 2 > sizes(line).text;
  return !!line && ["p", "li", "td"].includes(line.name) && text > 0 && text < 60 && sizes(line).text > text * 2;
}
