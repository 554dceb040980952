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
import { comparable } from "../metadata.ts";
import { ASIDE_HEADING, CONTROL_LINE } from "../words/clutter.ts";
import { measure, type Sizes } from "./measure.ts";

const LONGEST_LABEL = 60;
const VERBATIM = new Set(["pre", "table", "dl", "blockquote"]);
const MOST_ASIDES = 50;
const SHORTEST_REPEAT = 25;

/** Removes sections such as "You may also like", by their headings. */
export function removeAsides(body: Element): void {
  const sizes = measure(body);
  const gone = new Set<Element>();
  const isLabel = (element: Element): boolean =>
    BLOCKS.has(element.name) && element.name !== "li" && sizes(element).text > 3 && sizes(element).text < LONGEST_LABEL;
  const labels = findAll(body, (element) => isLabel(element) && ASIDE_HEADING.test(textOf(element)));
  for (const label of labels.slice(0, MOST_ASIDES)) {
    if (isInData(label)) continue;
    const section = sectionUnder(label, body, sizes);
    const prose = section.reduce((sum, element) => sum + sizes(element).prose, 0);
    if (prose < sizes(body).prose * 0.5) section.forEach((element) => gone.add(element));
  }
  if (gone.size) removeAll(body, (element) => gone.has(element));
}

/** A label and what follows it, up to the next heading of its rank or to where the writing resumes. */
function sectionUnder(label: Element, body: Element, sizes: Sizes): Element[] {
  const start = closest(
    label,
    (outer) => parentOf(outer) === body || sizes(parentOf(outer)!).text > sizes(label).text + 20,
  )!;
  const siblings = childElements(parentOf(start)!);
  const rest = siblings.slice(siblings.indexOf(start) + 1);
  const end = rest.findIndex((element) =>
    isHeading(element)
      ? !isHeading(label) || element.name <= label.name
      : element.name === "p" && sizes(element).flow > 0
  );
  return [start, ...end < 0 ? rest : rest.slice(0, end)];
}

/** Removes lines such as "Share" and "Add to cart". */
export function removeControls(body: Element): void {
  const sizes = measure(body);
  removeAll(body, (element) => {
    const { text } = sizes(element);
    if (!text || text > LONGEST_LABEL) return false;
    const standsAlone = BLOCKS.has(element.name) || (element.name === "a" && !sizes(parentOf(element)!).prose);
    if (!standsAlone || !CONTROL_LINE.test(textOf(element)) || isInData(element)) return false;
    // "Copy" may head a section of a manual, and "Save" may be a step.
    return !isHeading(element) && (element.name !== "li" || sizes(element).links > 0);
  });
}

/** Removes the heading that repeats the title. */
export function removeTitle(body: Element, title: string): void {
  const wanted = comparable(title);
  const [heading] = findAll(body, (element) => isHeading(element) && comparable(textOf(element)) === wanted);
  if (heading) removeAll(parentOf(heading)!, (element) => element === heading);
}

/** Carousels and layouts for several widths say everything twice. */
export function removeRepeats(body: Element): void {
  const sizes = measure(body);
  const seen = new Map<string, Element>();
  removeAll(body, (element) => {
    const { text, prose } = sizes(element);
    if (!BLOCKS.has(element.name) || text < (prose ? SHORTEST_REPEAT : LONGEST_LABEL) || text > 2000) return false;
    const words = textOf(element);
    const first = seen.get(words);
    if (!first) seen.set(words, element);
    return !!first && !closest(element, (outer) => outer === first) && !isInData(element) && element.name !== "li" &&
      !findAll(element, ({ name }) => name === "pre").length;
  });
}

/** Menus and banners that no markup gave away come before the page's heading. */
export function removeBeforeHeading(body: Element): void {
  const sizes = measure(body);
  const [heading] = findAll(body, (element) => element.name === "h1" && sizes(element).text > 0);
  const before = new Set<Element>();
  for (let inner = heading; inner && inner !== body; inner = parentOf(inner)!) {
    const siblings = childElements(parentOf(inner)!);
    for (const sibling of siblings.slice(0, siblings.indexOf(inner))) if (sizes(sibling).text) before.add(sibling);
  }
  const prose = [...before].reduce((sum, element) => sum + sizes(element).prose, 0);
  if (prose <= sizes(body).prose * 0.2) removeAll(body, (element) => before.has(element));
}

function isInData(element: Element): boolean {
  return closest(element, ({ name }) => VERBATIM.has(name)) !== null;
}
