import type { Chip, Filter } from "../../model/search.ts";
import { formatFilter, parseQuery } from "./query/parse.ts";

type FilterInput = Omit<Filter, "negated"> & { negated?: boolean };

/** The filters of a query, in the order typed. */
export function filterChips(query: string): Chip[] {
  return parseQuery(query).filters.map(({ name, value, negated }) => {
    const filter = { name, value, negated };
    return { ...filter, text: formatFilter(filter), without: withoutFilter(query, filter) };
  });
}

/** The query with this filter, in place of its opposite if that was there. */
export function withFilter(query: string, filter: FilterInput): string {
  // In front, where it can neither fall inside an open quote nor end the word that is being typed.
  return `${formatFilter({ negated: false, ...filter })} ${withoutFilter(query, filter)}`.trim();
}

/** The query without this filter, negated or not. With no value, every filter of that name goes. */
export function withoutFilter(query: string, { name, value }: Pick<Filter, "name"> & { value?: string }): string {
  return parseQuery(query).filters
    .filter((filter) => filter.name === name && filter.value.toLowerCase() === (value ?? filter.value).toLowerCase())
    .reduceRight((rest, { start, end }) => `${rest.slice(0, start).trimEnd()} ${rest.slice(end).trimStart()}`, query)
    .trim();
}

/** Whether the query looks for words, and not only filters. */
export function hasWords(query: string): boolean {
  return parseQuery(query).terms.some(({ negated }) => !negated);
}
