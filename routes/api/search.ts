import { z } from "zod";
import { ITEM_KINDS } from "../../model/item.ts";
import { describeReason, FILTER_NAMES, HAS_VALUES, IS_VALUES, SORTS } from "../../model/search.ts";
import { nearDuplicates, relatedItems } from "../../pocket/related/related.ts";
import { findItems } from "../../pocket/search/find.ts";
import { searchByMeaning } from "../../pocket/search/meaning.ts";
import { activeModel } from "../../pocket/search/meaning/model.ts";
import { ApiArea, listOf, Paging } from "./endpoint.ts";
import { ItemSummaryReply } from "./shapes.ts";

const Facets = z.record(z.string(), z.array(z.object({ value: z.string(), count: z.number() })));
const Query = Paging.extend({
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
const Few = z.object({ limit: Paging.shape.limit.unwrap().default(10) });

export const search = new ApiArea("Search");

search.add(
  { route: "GET /items", summary: "List items, newest first", query: Query, reply: Results },
  ({ pocket, query: { q, ...rest } }) => findItems(pocket, { query: q, ...rest }),
);

search.add(
  {
    route: "GET /search",
    summary: "Search by words and filters, and by meaning if a model is installed",
    query: Query,
    reply: Results,
  },
  ({ pocket, query: { q, ...rest } }) => findItems(pocket, { query: q, ...rest }),
);

search.add({
  route: "GET /search/semantic",
  summary: "Search by meaning alone. With no model it searches by words, and `semantic` is false",
  query: Query.pick({ q: true, limit: true }),
  reply: listOf(ItemSummaryReply.extend({ score: z.number().optional() })).extend({ semantic: z.boolean() }),
}, async ({ pocket, query: { q, limit } }) => {
  const semantic = !!activeModel(pocket);
  const items = semantic
    ? await searchByMeaning(pocket, q, { limit })
    : (await findItems(pocket, { query: q, limit })).items;
  return { items, next_cursor: null, semantic };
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
  query: Few,
  reply: listOf(
    ItemSummaryReply.extend({
      score: z.number(),
      reason: z.string(),
      reasons: z.array(z.looseObject({ type: z.string() })),
    }),
  ),
}, ({ pocket, params, query }) => ({
  items: relatedItems(pocket, params.id, query).map((item) => ({
    ...item,
    reason: item.reasons.map(describeReason).join("; "),
  })),
  next_cursor: null,
}));

search.add({
  route: "GET /items/:id/duplicates",
  summary: "List the items that are nearly the same as this one",
  reply: listOf(ItemSummaryReply.extend({ similarity: z.number(), reason: z.string() })),
}, ({ pocket, params }) => ({ items: nearDuplicates(pocket, params.id), next_cursor: null }));
