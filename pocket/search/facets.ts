import { FACET_NAMES, type FacetName, type Facets } from "../../model/search.ts";
import { facetsSince, indexPart } from "../../store/search/entries.ts";
import type { Pocket } from "../context.ts";

const MOST_VALUES = 50;

/** One owner's facets, kept in memory because counting 100,000 items in SQL takes a few hundred milliseconds. */
interface Held {
  revision: number;
  /** Each different set of facets, as JSON, and the same as a list. */
  lists: Map<string, string[]>;
  ofItem: Map<number, string[]>;
}

function heldByPart(): Map<number, Held> {
  return new Map();
}

/** How many of these items have each type, source, tag and language. */
export function countFacets(pocket: Pocket, seqs: Iterable<number>): Facets {
  const { ofItem } = refreshed(pocket);
  const itemsByList = new Map<string[] | undefined, number>();
  for (const seq of seqs) {
    const list = ofItem.get(seq);
    itemsByList.set(list, (itemsByList.get(list) ?? 0) + 1);
  }
  const counts = new Map<string, number>();
  for (const [list = [], items] of itemsByList) {
    for (const facet of list) counts.set(facet, (counts.get(facet) ?? 0) + items);
  }
  const sorted = [...counts].sort(([a, aCount], [b, bCount]) => bCount - aCount || (a < b ? -1 : 1));
  const valuesOf = (name: FacetName): Facets[FacetName] =>
    sorted.filter(([facet]) => facet.startsWith(`${name}:`)).slice(0, MOST_VALUES)
      .map(([facet, count]) => ({ value: facet.slice(name.length + 1), count }));
  return Object.fromEntries(FACET_NAMES.map((name) => [name, valuesOf(name)])) as Facets;
}

/** Reads only the entries that any process has written since the last time. */
function refreshed(pocket: Pocket): Held {
  const index = indexPart(pocket);
  const all = pocket.use(heldByPart);
  const held = all.get(index.part) ?? { revision: 0, lists: new Map(), ofItem: new Map() };
  for (const { facets, seqs } of facetsSince(index, held.revision)) {
    if (!held.lists.has(facets)) held.lists.set(facets, JSON.parse(facets));
    const list = held.lists.get(facets)!;
    for (const seq of seqs) held.ofItem.set(seq, list);
  }
  all.set(index.part, { ...held, revision: index.revision });
  return held;
}
