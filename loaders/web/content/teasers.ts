import { childElements, type Element, findAll, isHeading, removeAll } from "../dom.ts";
import { measure } from "./measure.ts";

const LONGEST_TEASER = 400;

/** On a page about one thing, a row of cards that each lead elsewhere is about other things. */
export function removeTeasers(body: Element): void {
  const sizes = measure(body);
  const isTeaser = (card: Element): boolean => {
    const { text, links } = sizes(card);
    return text > 10 && text < LONGEST_TEASER && links > text * 0.2 && card.name !== "p" && card.name !== "tr" &&
      findAll(card, (inner) => inner.name === "img" || isHeading(inner)).length > 0;
  };
  removeAll(body, (row) => {
    const { text, links, prose } = sizes(row);
    if (!links || row.children.length < 3 || prose > sizes(body).prose * 0.5 || text > sizes(body).text * 0.6) {
      return false;
    }
    const teasers = childElements(row).filter(isTeaser);
    return teasers.length >= 3 && teasers.reduce((sum, card) => sum + sizes(card).text, 0) > text * 0.8;
  });
}
