import { z } from "zod";
import { type Chip, FACET_NAMES, type Facets, SORTS } from "../../../model/search.ts";
import { filterChips, hasWords, withFilter } from "../../../pocket/search/chips.ts";
import { findItems } from "../../../pocket/search/find.ts";
import { type CollectionRecord, collectionRecords } from "../../../store/organise/collections.ts";
import { Entries } from "../../../views/browse/entries.tsx";
import type { Narrowing } from "../../../views/browse/facets.tsx";
import { Counts, ResultList, SearchForm } from "../../../views/browse/page.tsx";
import { LAYOUTS, type ListLayout } from "../../../views/browse/state.ts";
import { PageHead } from "../../../views/kit/page_parts.tsx";
import type { Exchange } from "../../env.ts";
import { readQuery } from "../../input.ts";
import { fragment, isPartial, page } from "../../render.tsx";
import { portionOf } from "../../slow_parts.ts";

const PAGE_SIZE = 24;
const MOST_PER_FACET = 12;
/** An address that was edited by hand still shows a list. */
const Asked = z.object({
  q: z.string().default(""),
  view: z.enum(LAYOUTS).optional().catch(undefined),
  sort: z.enum(SORTS).optional().catch(undefined),
  cursor: z.string().optional(),
  day: z.string().optional(),
});

/** The list page, or for htmx its results, or with a cursor only its next entries. */
export async function showList(c: Exchange, title: string, usualView: ListLayout): Promise<Response> {
  const asked = readQuery(c, Asked);
  const state = { ...asked, view: asked.view ?? usualView };
  const onlyEntries = isPartial(c) && state.cursor !== undefined;
  const sort = state.view === "timeline" && state.sort !== "oldest" ? "newest" : state.sort;
  // A search by words has its matches in hand, so counting them costs little.
  const portion = hasWords(state.q) ? "all" : portionOf(c);
  const counted = !onlyEntries && portion !== "quick";
  const results = await findItems(c.var.pocket, {
    query: state.q,
    sort,
    cursor: state.cursor,
    limit: portion === "slow" ? 1 : PAGE_SIZE,
    facets: counted,
    counted,
  });
  if (onlyEntries) return fragment(c, <Entries state={state} results={results} />);

  const collections = collectionRecords(c.var.pocket);
  const chips = filterChips(state.q).map((chip) => named(chip, collections));
  const found = {
    state,
    results,
    chips,
    narrowings: narrowings(state.q, chips, results.facets),
    collections: collections.filter(({ query }) => query === null),
  };
  if (portion === "slow") return fragment(c, <Counts {...found} />);
  const list = <ResultList {...found} />;
  if (isPartial(c)) return fragment(c, list);
  return page(c, { title }, [
    <PageHead title={title} />,
    <SearchForm state={state} focused={usualView === "list" && state.q === ""} />,
    <div id="results" class="stack">{list}</div>,
  ]);
}

/** A collection that the query gives by id is shown by name. */
function named(chip: Chip, collections: CollectionRecord[]): Chip {
  const collection = chip.name === "in" && collections.find(({ id }) => id === chip.value);
  return collection ? { ...chip, text: chip.text.replace(chip.value, () => collection.name) } : chip;
}

function narrowings(query: string, chips: Chip[], facets?: Facets): Narrowing[] {
  const counted = FACET_NAMES.flatMap((name) =>
    facets?.[name].slice(0, MOST_PER_FACET).map((facet) => ({ name, ...facet })) ?? []
  );
  const states = ["favorite", "unread", "archived"].map((value) => ({ name: "is" as const, value }));
  return [...counted, ...states]
    .filter(({ name, value }) => !chips.some((chip) => chip.name === name && chip.value === value))
    .map((filter) => ({ ...filter, query: withFilter(query, filter) }));
}
