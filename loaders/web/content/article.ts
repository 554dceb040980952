import { BLOCKS, type Element, findAll, isElement, isHeading, parentOf, removeAll, textOf } from "../dom.ts";
import { ARTICLE_TRIMMINGS, CAPTION_NAMES, PHOTO_CREDIT, PLUG } from "../words/clutter.ts";
import { densestBody } from "./body.ts";
import { removeMinor } from "./clutter.ts";
import { measure, type Size, type Sizes } from "./measure.ts";
import { isNamed, namesOf } from "./names.ts";
import { removeAsides } from "./tidy.ts";

const GROUPS = new Set(["div", "ul", "section", "form", "header"]);
const LONGEST_PLUG = 300;
const LARGEST_FRAME = 12;
const SHOUTING = /^[^\p{Ll}\p{Lo}]{20,}$/u;

/** An article's body, without its byline, teasers and appeals. */
export function articleOf(root: Element): Element {
  removeMinor(root, 0.3, (element, sizes) => isNamed(element, ARTICLE_TRIMMINGS) && !isIllustration(element, sizes));
  foldCaptions(root);
  const body = densestBody(root, measure(root));
  removeAsides(body);
  const sizes = measure(body);
  removeAll(body, (element) => isPlug(element, sizes(element)) || isLinkBox(element, body, sizes));
  return body;
}

/** A gallery is kept when it is only pictures. With text, it is a slide show's controls and counters. */
function isIllustration(element: Element, sizes: Sizes): boolean {
  return element.name === "figure" || (!sizes(element).text && namesOf(element).includes("gallery"));
}

/** A caption breaks into the text, so it becomes its picture's description, unless the two say different things. */
function foldCaptions(root: Element): void {
  const pictures = (element: Element): Element[] => findAll(element, ({ name }) => name === "img");
  removeMinor(root, 0.2, (element) => {
    if (element.name !== "figcaption" && !isNamed(element, CAPTION_NAMES)) return false;
    if (element.name === "img" || pictures(element).length) return false;
    const frame = parentOf(element)!;
    // Among many siblings, a caption belongs to no one picture.
    if (frame.children.length > LARGEST_FRAME) return true;
    const [picture] = pictures(frame);
    if (!picture) return !findAll(frame, ({ name }) => name === "pre" || name === "table").length;
    const { attribs } = picture;
    const caption = textOf(element);
    if (attribs.alt && !caption.includes(attribs.alt) && !PHOTO_CREDIT.test(caption)) return false;
    attribs.alt = caption || attribs.alt;
    return true;
  });
}

function isPlug(element: Element, { text, links }: Size): boolean {
  if (!text || text > LONGEST_PLUG || !BLOCKS.has(element.name) || element.name === "pre") return false;
  if (!links && element.name !== "p" && element.name !== "div") return false;
  const line = textOf(element);
  return PLUG.test(line) || (links > text * 0.9 && SHOUTING.test(line));
}

/** A group of links. A list that the text introduces, such as its sources, belongs to it. */
function isLinkBox(element: Element, body: Element, sizes: Sizes): boolean {
  const { text, links } = sizes(element);
  if (!GROUPS.has(element.name) || links <= text * 0.7 || text > sizes(body).text * 0.3) return false;
  if (element.name !== "ul") return !findAll(element, ({ name }) => name === "table" || name === "pre").length;
  let before = element.prev;
  while (before && !isElement(before)) before = before.prev;
  return parentOf(element)?.name !== "li" && !(before && (isHeading(before) || textOf(before).endsWith(":")));
}
