import { FACET_NAMES, type FacetName, type Facets } from "../../model/search.ts";
import { facetsSince, type IndexPart, indexPart } from "../../store/search/entries.ts";
import type { Pocket } from "../context.ts";

const MOST_VALUES = 50;
const END = -1;

/** Every item's facets, kept in memory because counting 100,000 items in SQL takes a few hundred milliseconds. */
class FacetTable {
  /** How far each owner's part has been read. */
  readonly #revisions = new Map<number, number>();
  readonly #numbers = new Map<string, number>();
  /** Lists of facets' numbers, each ended by `END`. An array for each would make every garbage collection slow. */
  readonly #lists: number[] = [END];
  /** By item, where its list starts. Items with the same facets share one. */
  readonly #starts: number[] = [];

  /** Reads only the entries that any process has written since the last time. */
  refresh(index: IndexPart): void {
    const numberOf = (facet: string): number =>
      this.#numbers.get(facet) ?? this.#numbers.set(facet, this.#numbers.size).size - 1;
    for (const { facets, seqs } of facetsSince(index, this.#revisions.get(index.part) ?? 0)) {
      const start = this.#lists.length;
      this.#lists.push(...facets.map(numberOf), END);
      for (const seq of seqs) {
        // Filled without gaps, or the array would turn into a slow dictionary.
        while (this.#starts.length < seq) this.#starts.push(0);
        this.#starts[seq] = start;
      }
    }
    this.#revisions.set(index.part, index.revision);
  }

  count(seqs: Uint32Array): [facet: string, count: number][] {
    const counts = new Uint32Array(this.#numbers.size);
    const [lists, starts] = [this.#lists, this.#starts];
    for (let item = 0; item < seqs.length; item++) {
      for (let at = starts[seqs[item]] ?? 0; lists[at] !== END; at++) counts[lists[at]]++;
    }
    return [...this.#numbers].flatMap(([facet, number]) => counts[number] ? [[facet, counts[number]]] : []);
  }
}

function facetTable(): FacetTable {
  return new FacetTable();
}

/** How many of these items have each type, source, tag and language. */
export function countFacets(pocket: Pocket, seqs: Uint32Array): Facets {
  const table = pocket.use(facetTable);
  table.refresh(indexPart(pocket));
  const sorted = table.count(seqs).sort(([a, aCount], [b, bCount]) => bCount - aCount || (a < b ? -1 : 1));
  const valuesOf = (name: FacetName): Facets[FacetName] =>
    sorted.filter(([facet]) => facet.startsWith(`${name}:`)).slice(0, MOST_VALUES)
      .map(([facet, count]) => ({ value: facet.slice(name.length + 1), count }));
  return Object.fromEntries(FACET_NAMES.map((name) => [name, valuesOf(name)])) as Facets;
}
