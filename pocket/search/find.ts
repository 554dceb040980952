import { TascaError } from "../../model/errors.ts";
import { type Hit, type Results, type SearchRequest, type Sort, SORTS } from "../../model/search.ts";
import { summariesOf } from "../../store/items.ts";
import { countSelected, type Place, selectInOrder, selectSeqs } from "../../store/search/selection.ts";
import { labelsOf, sourcesOf } from "../../store/search/sources.ts";
import type { Pocket } from "../context.ts";
import { type Answer, answerWords } from "./answer.ts";
import { cursorAt, placeOf } from "./cursor.ts";
import { countFacets } from "./facets.ts";
import { passagesOf } from "./index/entry.ts";
import { catchUp } from "./index/update.ts";
import { queryMeaning } from "./meaning/query.ts";
import { type ParsedQuery, parseQuery, readsIndex } from "./query/parse.ts";
import { Selector } from "./query/selection.ts";
import { wantsOf } from "./query/wants.ts";
import type { Marker } from "./text/snippet.ts";

export { itemMatches, matchingIds } from "./matching.ts";

interface Page {
  seqs: number[];
  next?: Place;
}

/** Searches or lists the pocket, a page at a time. No query is an error. */
export async function findItems(pocket: Pocket, request: SearchRequest = {}): Promise<Results> {
  const { query = "", limit = 20, cursor, facets } = checked(request);
  const parsed = parseQuery(query);
  const wants = wantsOf(parsed.terms.filter(({ negated }) => !negated));
  const asked = request.sort ?? "relevance";
  const sort = asked === "relevance" && !wants.length ? "newest" : asked;
  const after = cursor ? placeOf(sort, cursor) : undefined;
  const unindexed = facets || readsIndex(parsed) ? await catchUp(pocket) : 0;
  const meaning = sort === "relevance" ? await queryMeaning(pocket, wants) : {};

  // Nothing below waits, so this process cannot change an item between the count and the page.
  const selector = new Selector(pocket);
  const selection = wants.length ? selector.narrowedBy(parsed) : selector.exactly(parsed);
  const answer = wants.length ? answerWords(pocket, { query, wants, selection, probe: meaning.probe }) : undefined;
  const page = sort === "relevance" ? pageByRank(answer!, Number(after?.key ?? 0), limit) : pageInOrder(
    selectInOrder(
      pocket,
      answer ? { trashed: selection.trashed, conditions: [], among: Array.from(answer.seqs) } : selection,
      { sort, collection: handOrdered(sort, parsed, selector) },
      { after, limit: limit + 1 },
    ),
    limit,
  );
  const counted = answer?.seqs ?? (facets ? selectSeqs(pocket, selection) : undefined);
  return {
    items: hitsOf(pocket, page.seqs, answer?.marker),
    next_cursor: page.next ? cursorAt(sort, page.next) : null,
    total: counted?.length ?? (request.counted === false ? page.seqs.length : countSelected(pocket, selection)),
    ...facets && { facets: countFacets(pocket, counted!) },
    did_you_mean: answer?.corrected ?? null,
    semantic: meaning.probe !== undefined,
    notices: [
      ...selector.notices,
      ...answer?.notices ?? [],
      ...meaning.notice ? [meaning.notice] : [],
      ...unindexed ? [`Still indexing: ${unindexed.toLocaleString("en")} to go, so some results may be missing.`] : [],
    ],
  };
}

function checked(request: SearchRequest): SearchRequest {
  const { sort, limit = 1 } = request;
  if (sort !== undefined && !SORTS.includes(sort)) {
    throw new TascaError("invalid_input", `"${sort}" is not an order. Use one of ${SORTS.join(", ")}.`);
  }
  if (Number.isSafeInteger(limit) && limit > 0) return request;
  throw new TascaError("invalid_input", `The limit must be a whole number of 1 or more, not ${limit}.`);
}

function pageByRank(answer: Answer, offset: number, limit: number): Page {
  const end = offset + limit;
  return { seqs: answer.best(end).slice(offset), next: end < answer.seqs.length ? { key: end, seq: 0 } : undefined };
}

function pageInOrder(places: Place[], limit: number): Page {
  const page = places.slice(0, limit);
  return { seqs: page.map(({ seq }) => seq), next: places.length > limit ? page.at(-1) : undefined };
}

function handOrdered(sort: Sort, { filters }: ParsedQuery, selector: Selector): string | undefined {
  const named = sort === "manual" && filters.find(({ name, negated }) => name === "in" && !negated);
  return named ? selector.collectionsCalled(named.value)[0]?.id : undefined;
}

function hitsOf(pocket: Pocket, seqs: number[], marker?: Marker): Hit[] {
  const snippets = new Map(
    marker && sourcesOf(pocket, seqs)
      .map((source) => [source.id, marker.snippet(passagesOf(source).map(({ text }) => text))]),
  );
  return summariesOf(pocket, labelsOf(pocket, seqs).map(({ id }) => id))
    .map((item) => ({ ...item, snippet: snippets.get(item.id) ?? [] }));
}
