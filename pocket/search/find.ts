import type { Results, SearchRequest } from "../../model/search.ts";
import { summariesOf } from "../../store/items.ts";
import type { Pocket } from "../context.ts";
import { matchingIds } from "./matching.ts";

export { itemMatches, matchingIds } from "./matching.ts";

export function findItems(pocket: Pocket, { query = "", limit = 20, cursor }: SearchRequest = {}): Promise<Results> {
  const ids = matchingIds(pocket, query);
  const end = Number(cursor ?? 0) + limit;
  const items = summariesOf(pocket, ids.slice(end - limit, end)).map((item) => ({ ...item, snippet: [] }));
  const next_cursor = end < ids.length ? String(end) : null;
  return Promise.resolve({ items, next_cursor, total: ids.length, did_you_mean: null, semantic: false, notices: [] });
}
