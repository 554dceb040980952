import { z } from "zod";
import { CollectionChangesSchema, CollectionSchema, NewCollectionSchema } from "../../model/organising.ts";
import {
  changeCollection,
  collectionRecord,
  createCollection,
  deleteCollection,
} from "../../pocket/organise/collections.ts";
import { findItems } from "../../pocket/search/find.ts";
import { collectionAccess } from "../../pocket/sharing/access.ts";
import {
  addItems,
  collectionContents,
  removeItem,
  reorderItems,
  shownCollection,
} from "../../pocket/sharing/contents.ts";
import { shownSummary } from "../../pocket/sharing/shown.ts";
import { listCollections } from "../../store/organise/collections.ts";
import { contributionsBy } from "../../store/sharing/contributions.ts";
import { ApiArea, listOf, pageOf, Paging } from "./endpoint.ts";
import { ItemSummaryReply } from "./shapes.ts";
import { shownPage } from "./sharing.ts";

const ids = z.array(z.string());
const NewMembers = z.object({ item_id: z.string().optional(), item_ids: ids.optional() })
  .refine(({ item_id, item_ids }) => item_id ?? item_ids, "give item_id or item_ids");

export const collections = new ApiArea("Collections");

collections.add(
  { route: "GET /collections", summary: "List collections", query: Paging, reply: listOf(CollectionSchema) },
  ({ pocket, query }) => pageOf(listCollections(pocket), query),
);

collections.add(
  {
    route: "POST /collections",
    summary: "Make a collection",
    body: NewCollectionSchema,
    reply: CollectionSchema,
    status: 201,
  },
  ({ pocket, body }) => createCollection(pocket, body),
);

collections.add(
  { route: "GET /collections/:id", summary: "Get a collection", reply: CollectionSchema },
  ({ pocket, params }) => shownCollection(pocket, params.id),
);

collections.add(
  {
    route: "PATCH /collections/:id",
    summary: "Change or move a collection",
    body: CollectionChangesSchema,
    reply: CollectionSchema,
  },
  ({ pocket, params, body }) => changeCollection(pocket, params.id, body),
);

collections.add(
  { route: "DELETE /collections/:id", summary: "Delete a collection and those inside it. The items stay" },
  ({ pocket, params }) => void deleteCollection(pocket, params.id),
);

collections.add(
  {
    route: "GET /collections/:id/items",
    summary: "List a collection's items, in order",
    query: Paging,
    reply: listOf(ItemSummaryReply),
  },
  async ({ pocket, params, query }) => {
    const access = collectionAccess(pocket, params.id, "viewer");
    // A search sees one pocket, so it serves only a collection that holds nothing from another.
    if (access.grant || contributionsBy(pocket, "collection_id", access.id).length > 0) {
      return shownPage(collectionContents(pocket, access), query, shownSummary);
    }
    const collection = collectionRecord(pocket, params.id);
    const sort = collection.query === null ? "manual" : "newest";
    const { items, next_cursor } = await findItems(pocket, { ...query, query: `in:${collection.id}`, sort });
    return { items, next_cursor };
  },
);

collections.add(
  { route: "POST /collections/:id/items", summary: "Add items at the end", body: NewMembers, reply: CollectionSchema },
  ({ pocket, params, body }) => {
    addItems(pocket, params.id, [body.item_id ?? [], body.item_ids ?? []].flat());
    return shownCollection(pocket, params.id);
  },
);

collections.add(
  { route: "DELETE /collections/:id/items/:item_id", summary: "Take an item out. It stays in the pocket" },
  ({ pocket, params }) => void removeItem(pocket, params.id, params.item_id),
);

collections.add({
  route: "PUT /collections/:id/items/reorder",
  summary: "Put these items in this order, in the places that they hold between them",
  body: z.object({ item_ids: ids }),
  reply: CollectionSchema,
}, ({ pocket, params, body }) => {
  reorderItems(pocket, params.id, body.item_ids);
  return shownCollection(pocket, params.id);
});
