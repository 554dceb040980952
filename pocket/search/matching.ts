import { countSelected, selectInOrder } from "../../store/search/selection.ts";
import { seqById } from "../../store/search/sources.ts";
import type { Pocket } from "../context.ts";
import { indexAll, indexItem } from "./index/update.ts";
import { parseQuery, readsIndex } from "./query/parse.ts";
import { Selector } from "./query/selection.ts";

// These forgive nothing but case, accents and word endings, because bulk changes and rules rest on them.

/** The items that have every word and pass every filter, newest first. An empty query gives all outside the trash. */
export function matchingIds(pocket: Pocket, query: string): string[] {
  const parsed = parseQuery(query);
  if (readsIndex(parsed)) indexAll(pocket);
  const selection = new Selector(pocket).exactly(parsed);
  return selectInOrder(pocket, selection, { sort: "newest" }, { limit: -1 }).map(({ id }) => id);
}

/** Whether `matchingIds` would give this item. It looks at no other. */
export function itemMatches(pocket: Pocket, id: string, query: string): boolean {
  const seq = seqById(pocket, id);
  if (seq === undefined) return false;
  const parsed = parseQuery(query);
  if (readsIndex(parsed)) indexItem(pocket, seq);
  return countSelected(pocket, new Selector(pocket, seq).exactly(parsed)) > 0;
}
