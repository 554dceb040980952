import { z } from "zod";
import { ITEM_KINDS, type ItemSummary } from "../../model/item.ts";
import {
  describeReason,
  FILTER_NAMES,
  type FilterName,
  HAS_VALUES,
  IS_VALUES,
  type SearchRequest,
  SORTS,
} from "../../model/search.ts";
import { nearDuplicates, relatedItems } from "../../pocket/related/related.ts";
import { withFilter } from "../../pocket/search/chips.ts";
import { findItems } from "../../pocket/search/find.ts";
import { searchByMeaning } from "../../pocket/search/meaning.ts";
import { activeModel } from "../../pocket/search/meaning/model.ts";
import { ApiArea, listOf, pageOf, Paging } from "./endpoint.ts";
import { ItemSummaryReply } from "./shapes.ts";

const Facets = z.record(z.string(), z.array(z.object({ value: z.string(), count: z.number() })));
/** Each filter of the query language can also be a parameter of its own. */
const Filters = z.object(
  Object.fromEntries(FILTER_NAMES.map((name) => [name, z.string().optional()])) as Record<
    FilterName,
    z.ZodOptional<z.ZodString>
  >,
);
const Query = Paging.extend({
  ...Filters.shape,
  kind: z.enum(ITEM_KINDS).optional().describe("Another name for `type`."),
  q: z.string().default("").describe("Words and filters."),
  sort: z.enum(SORTS).optional(),
  facets: z.stringbool().default(false),
});
const Results = listOf(
  ItemSummaryReply.extend({ snippet: z.array(z.object({ text: z.string(), match: z.boolean() })) }),
).extend({
  total: z.number(),
  facets: Facets.optional(),
  did_you_mean: z.string().nullable().describe("The query with its typos put right. The results are already for this."),
  semantic: z.boolean().describe("Whether meaning had a part in the ranking."),
  notices: z.array(z.string()),
}).meta({ id: "Results" });
/** These lists are ranked afresh for each page, so they end here. */
const MOST_RANKED = 200;

function requestOf({ q, sort, limit, cursor, facets, kind, ...given }: z.output<typeof Query>): SearchRequest {
  const values = { type: kind, ...given };
  const query = FILTER_NAMES.reduce(
    (text, name) => values[name] ? withFilter(text, { name, value: values[name] }) : text,
    q,
  );
  return { query, sort, limit, cursor, facets };
}

/** One more than the page needs, to tell whether another follows. */
function enoughFor({ limit, cursor }: z.output<typeof Paging>): { limit: number } {
  return { limit: Math.min(MOST_RANKED, (Number(cursor) || 0) + limit + 1) };
}

export const search = new ApiArea("Search");

search.add(
  { route: "GET /items", summary: "List items, newest first", query: Query, reply: Results },
  ({ pocket, query }) => findItems(pocket, requestOf(query)),
);

search.add(
  {
    route: "GET /search",
    summary: "Search by words and filters, and by meaning if a model is installed",
    query: Query,
    reply: Results,
  },
  ({ pocket, query }) => findItems(pocket, requestOf(query)),
);

search.add({
  route: "GET /search/semantic",
  summary: "Search by meaning alone. With no model it searches by words, and `semantic` is false",
  query: Query.pick({ q: true, limit: true, cursor: true }),
  reply: listOf(ItemSummaryReply.extend({ score: z.number().optional() })).extend({ semantic: z.boolean() }),
}, async ({ pocket, query: { q, ...paging } }) => {
  const semantic = !!activeModel(pocket);
  const items = semantic
    ? await searchByMeaning(pocket, q, enoughFor(paging))
    : (await findItems(pocket, { query: q, ...enoughFor(paging) })).items;
  return { ...pageOf<ItemSummary>(items, paging), semantic };
});

search.add({
  route: "GET /search/filters",
  summary: "List the filters, and count the values that they take among a search's results",
  query: Query.pick({ q: true }),
  reply: z.object({ filters: z.array(z.string()), values: z.record(z.string(), z.array(z.string())), facets: Facets }),
}, async ({ pocket, query }) => ({
  filters: [...FILTER_NAMES],
  values: { type: [...ITEM_KINDS], is: [...IS_VALUES], has: [...HAS_VALUES] },
  facets: (await findItems(pocket, { query: query.q, limit: 1, facets: true })).facets!,
}));

search.add({
  route: "GET /items/:id/related",
  summary: "List related items, each with its reasons",
  query: Paging.extend({ limit: Paging.shape.limit.unwrap().default(10) }),
  reply: listOf(
    ItemSummaryReply.extend({
      score: z.number(),
      reason: z.string(),
      reasons: z.array(z.looseObject({ type: z.string() })),
    }),
  ),
}, ({ pocket, params, query }) =>
  pageOf(
    relatedItems(pocket, params.id, enoughFor(query)).map((item) => ({
      ...item,
      reason: item.reasons.map(describeReason).join("; "),
    })),
    query,
  ));

search.add({
  route: "GET /items/:id/duplicates",
  summary: "List the items that are nearly the same as this one",
  reply: listOf(ItemSummaryReply.extend({ similarity: z.number(), reason: z.string() })),
}, ({ pocket, params }) => ({ items: nearDuplicates(pocket, params.id), next_cursor: null }));
