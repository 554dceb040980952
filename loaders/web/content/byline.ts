import { closest, type Element, findAll, textOf } from "../dom.ts";
import { authorName, isoDate } from "../metadata.ts";
import { AUTHOR_NAMES, COMMENT_NAMES } from "../words/clutter.ts";
import { isNamed } from "./names.ts";
import type { Claims } from "./page_kind.ts";

const ELSEWHERE = new Set(["nav", "aside", "footer"]);
const NOT_A_NAME = /[:|@]|\d{4}|\bago\b|^(?:about|authors?|written|posted|by|view|more|follow)\b/i;

/** The author and date that a page shows, for when its tags give none. */
export function shownByline(root: Element, claims: Claims): { author: string | null; published: string | null } {
  const isOwn = (element: Element): boolean =>
    !closest(element, (outer) => ELSEWHERE.has(outer.name) || (!claims.thread && isNamed(outer, COMMENT_NAMES)));
  // A listing shows the bylines of many other pages, so several are only trusted on an article or a thread.
  const first = (values: (string | null)[]): string | null => {
    const distinct = [...new Set(values.filter(Boolean))];
    const trusted = distinct.length === 1 || claims.article || claims.looselyArticle || claims.thread;
    return trusted && !claims.index && !claims.product ? distinct[0] ?? null : null;
  };
  const names = findAll(root, namesAuthor).filter(isOwn).slice(0, 20).map((element) => {
    const [link] = findAll(element, (inner) => inner.name === "a" && textOf(inner) !== "");
    const name = authorName(textOf(link ?? element));
    return name.length > 2 && name.length <= 40 && !NOT_A_NAME.test(name) ? name : null;
  });
  const times = findAll(root, ({ name }) => name === "time").filter(isOwn).slice(0, 20);
  return {
    author: first(names),
    published: first(times.map((time) => isoDate(time.attribs.datetime ?? textOf(time)))),
  };
}

export function namesAuthor(element: Element): boolean {
  const { name, attribs } = element;
  return attribs.rel === "author" || attribs.itemprop === "author" ||
    (name !== "body" && isNamed(element, AUTHOR_NAMES));
}
