import { z } from "zod";
import {
  CollectionFitSchema,
  FORGOTTEN_REASONS,
  GapSchema,
  STALE_REASONS,
  StatsSchema,
  SuggestedTagSchema,
  TagAdviceSchema,
  TrendingTagSchema,
} from "../../model/insights.ts";
import { CollectionSchema } from "../../model/organising.ts";
import { PreferenceChangesSchema, PreferencesSchema } from "../../model/preferences.ts";
import {
  acceptProposedCollection,
  collectionsFor,
  proposedCollections,
} from "../../pocket/enrich/collection_advice.ts";
import { enrichItem } from "../../pocket/enrich/enrich.ts";
import { homeInsights, refreshInsights } from "../../pocket/enrich/insights.ts";
import { pocketStats } from "../../pocket/enrich/stats.ts";
import { acceptSuggestedTag, dismissSuggestedTag, suggestedTags } from "../../pocket/enrich/suggested_tags.ts";
import { dismissAdvice, splitTag, tagAdvice } from "../../pocket/enrich/tag_advice.ts";
import { changePreferences, preferencesOf } from "../../pocket/preferences.ts";
import { getItem } from "../../store/items.ts";
import { ApiArea, listOf } from "./endpoint.ts";
import { ItemReply, ItemSummaryReply } from "./shapes.ts";

export const enrichment = new ApiArea("Enrichment");

const Named = z.object({ name: z.string().trim().min(1).max(200) });
const Keyed = z.object({ key: z.string().min(1).max(500) });
const ProposedCollectionReply = z.object({
  key: z.string(),
  name: z.string(),
  topics: z.array(z.string()),
  item_count: z.number(),
  items: z.array(ItemSummaryReply).describe("The newest few."),
}).meta({ id: "ProposedCollection" });
const InsightsReply = z.object({
  trending: z.array(TrendingTagSchema),
  forgotten: z.array(z.object({ item: ItemSummaryReply, reason: z.enum(FORGOTTEN_REASONS) })),
  connections: z.array(
    z.object({ newer: ItemSummaryReply, older: ItemSummaryReply, days_apart: z.number(), words: z.array(z.string()) }),
  ),
  stale: z.array(z.object({ item: ItemSummaryReply, reason: z.enum(STALE_REASONS) })),
  gaps: z.array(GapSchema),
}).meta({ id: "Insights" });

enrichment.add({
  route: "POST /items/:id/enrich",
  summary: "Work out an item's language, summary and tags again. What a model adds follows in the background",
  reply: ItemReply,
}, ({ pocket, params }) => {
  enrichItem(pocket, params.id, "now");
  return getItem(pocket, params.id);
});

enrichment.add(
  {
    route: "GET /items/:id/suggested-tags",
    summary: "List tags that an item might have",
    reply: listOf(SuggestedTagSchema),
  },
  ({ pocket, params }) => ({ items: suggestedTags(pocket, params.id), next_cursor: null }),
);

enrichment.add(
  { route: "POST /items/:id/suggested-tags/accept", summary: "Put a suggested tag on the item", body: Named },
  ({ pocket, params, body }) => acceptSuggestedTag(pocket, params.id, body.name),
);

enrichment.add(
  {
    route: "POST /items/:id/suggested-tags/dismiss",
    summary: "Never suggest or apply this tag for the item",
    body: Named,
  },
  ({ pocket, params, body }) => dismissSuggestedTag(pocket, params.id, body.name),
);

enrichment.add({
  route: "GET /items/:id/suggested-collections",
  summary: "List collections that an item would fit",
  reply: listOf(CollectionFitSchema),
}, ({ pocket, params }) => ({ items: collectionsFor(pocket, params.id), next_cursor: null }));

enrichment.add(
  {
    route: "GET /suggestions/tags",
    summary: "Tags to merge, tags that go together and tags to split",
    reply: TagAdviceSchema,
  },
  ({ pocket }) => tagAdvice(pocket),
);

enrichment.add(
  { route: "POST /tags/:id/split", summary: "Split a tag as suggested" },
  ({ pocket, params }) => splitTag(pocket, params.id),
);

enrichment.add({
  route: "GET /suggestions/collections",
  summary: "List new collections for items that belong together",
  reply: listOf(ProposedCollectionReply),
}, ({ pocket }) => ({ items: proposedCollections(pocket), next_cursor: null }));

enrichment.add({
  route: "POST /suggestions/collections/accept",
  summary: "Make a suggested collection",
  body: Keyed.extend(Named.partial().shape),
  reply: CollectionSchema,
  status: 201,
}, ({ pocket, body }) => acceptProposedCollection(pocket, body.key, body.name));

enrichment.add(
  {
    route: "POST /suggestions/dismiss",
    summary: "Turn down a suggestion about tags or collections for good",
    body: Keyed,
  },
  ({ pocket, body }) => dismissAdvice(pocket, body.key),
);

enrichment.add(
  {
    route: "GET /insights",
    summary: "Trending tags, forgotten and stale items, connections and gaps",
    reply: InsightsReply,
  },
  ({ pocket }) => homeInsights(pocket),
);

enrichment.add(
  { route: "POST /insights/refresh", summary: "Look for connections and gaps now", reply: InsightsReply },
  ({ pocket }) => refreshInsights(pocket),
);

enrichment.add(
  { route: "GET /stats", summary: "Count what the pocket holds", reply: StatsSchema },
  ({ pocket }) => pocketStats(pocket),
);

enrichment.add(
  { route: "GET /settings", summary: "Your own preferences", reply: PreferencesSchema },
  ({ pocket }) => preferencesOf(pocket),
);

enrichment.add(
  {
    route: "PATCH /settings",
    summary: "Change your preferences",
    body: PreferenceChangesSchema,
    reply: PreferencesSchema,
  },
  ({ pocket, body }) => changePreferences(pocket, body),
);
