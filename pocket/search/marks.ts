import type { Segment } from "../../model/search.ts";
import { parseQuery } from "./query/parse.ts";
import { tellingWants, type Want, wantsOf } from "./query/wants.ts";
import type { Clause } from "./rank/clause.ts";
import { Marker, type Pattern } from "./text/snippet.ts";

/**
 * The whole of `text`, cut into the stretches that match the query's words and those that do not. It knows stems and
 * an unfinished last word, but not typos: pass a search's `did_you_mean` when there is one.
 */
export function markMatches(query: string, text: string): Segment[] {
  const wants = tellingWants(wantsOf(parseQuery(query).terms.filter(({ negated }) => !negated)));
  const unfinished = ({ term, words }: Want): boolean =>
    !term.quoted && term.end === query.length && words.at(-1)!.length > 1;
  const patterns = wants.map((want, group) => patternOf({ ...want, open: want.open || unfinished(want) }, group));
  return new Marker(patterns).segments(text);
}

/** Marks what a search really matched, with its completions and corrections. */
export function markerFor(clauses: Clause[]): Marker {
  return new Marker(
    clauses.flatMap((
      { want, variants },
      group,
    ) => [patternOf(want, group), ...variants.map(({ stems }) => ({ stems, group }))]),
  );
}

function patternOf({ stems, words, open }: Want, group: number): Pattern {
  return { stems, group, start: open ? words.at(-1) : undefined };
}
