import { closest, type Element, findAll } from "../dom.ts";
import type { Sizes } from "./measure.ts";

const PARTS_OF_A_BODY = new Set(["p", "ul", "ol", "li", "pre", "blockquote", "table", "tbody", "tr", "dl", "dd"]);

/** A smaller element is preferred while it keeps this much of the best score. */
const NEARLY_ALL = 0.82;

/** The smallest element that holds nearly all the prose, with the fewest links and labels round it. */
export function densestBody(root: Element, sizes: Sizes): Element {
  const score = (element: Element): number => sizes(element).prose - sizes(element).noise;
  const bodies = (outer: Element): Element[] => findAll(outer, ({ name }) => !PARTS_OF_A_BODY.has(name));
  const best = bodies(root).reduce((leader, element) => score(element) > score(leader) ? element : leader, root);
  if (score(best) <= 0) return root;
  const body = bodies(best).findLast((element) => score(element) >= score(best) * NEARLY_ALL) ?? best;
  // One long section of a manual or a guide can outweigh all its siblings.
  const whole = closest(body, ({ name }) => name === "article" || name === "main");
  const outside = whole ? countStructure(whole) - countStructure(body) : 0;
  return whole && outside > 0 && score(whole) >= score(body) * 0.9 ? whole : body;
}

function countStructure(element: Element): number {
  return findAll(element, ({ name }) => name === "pre" || name === "table").length;
}
