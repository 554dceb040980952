import type { Segment } from "../../model/search.ts";
import { parseQuery } from "./query/parse.ts";

/** The whole of `text`, cut into the stretches that match the query's words and those that do not. */
export function markMatches(query: string, text: string): Segment[] {
  const words = parseQuery(query).terms.map((term) => term.text.toLowerCase());
  return text.split(/(\s+)/).map((part) => ({ text: part, match: words.includes(part.toLowerCase()) }));
}
