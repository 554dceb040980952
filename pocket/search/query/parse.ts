import { type Filter, FILTER_NAMES, type FilterName } from "../../../model/search.ts";

/** Where a part stands in the query. */
interface Span {
  start: number;
  end: number;
}

/** A word, or the words between a pair of quotes. */
export interface Term extends Span {
  text: string;
  quoted: boolean;
  negated: boolean;
}

export interface ParsedQuery {
  terms: Term[];
  filters: (Filter & Span)[];
}

/** Phones type curly quotes. A quote that is never closed runs to the end, and a doubled one stands for itself. */
const PART = new RegExp(
  `(?<minus>-(?=[^\\s-]))?(?:(?<name>${FILTER_NAMES.join("|")}):(?=\\S))?` +
    `(?:"(?<straight>(?:[^"]|"")*)"?|[“„](?<curly>[^“”"]*)[“”"]?|(?<bare>\\S+))`,
  "gi",
);
const NEEDS_QUOTES = /^$|[\s"“„]/;

/** Splits a query into words, phrases and filters. Every string is a query. */
export function parseQuery(query: string): ParsedQuery {
  const parsed: ParsedQuery = { terms: [], filters: [] };
  for (const { 0: whole, index: start, groups } of query.matchAll(PART)) {
    const { minus, name, straight, curly, bare } = groups!;
    const text = bare ?? curly ?? straight.replaceAll('""', '"');
    const part = { negated: minus !== undefined, start, end: start + whole.length };
    if (name) parsed.filters.push({ name: name.toLowerCase() as FilterName, value: text, ...part });
    else parsed.terms.push({ text, quoted: bare === undefined, ...part });
  }
  return parsed;
}

/** A filter as it is typed. */
export function formatFilter({ name, value, negated }: Filter): string {
  return `${negated ? "-" : ""}${name}:${NEEDS_QUOTES.test(value) ? `"${value.replaceAll('"', '""')}"` : value}`;
}

/** A smart collection's query may have words, and a source may be a site. */
const INDEXED_FILTERS: FilterName[] = ["in", "ingredient", "author", "site", "source"];

/** Whether the answer depends on the index of words, and not on the items' own rows alone. */
export function readsIndex({ terms, filters }: ParsedQuery): boolean {
  return terms.length > 0 || filters.some(({ name }) => INDEXED_FILTERS.includes(name));
}
