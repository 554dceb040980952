import { z } from "zod";
import { CollectionChangesSchema, CollectionSchema, NewCollectionSchema } from "../../model/organising.ts";
import {
  changeCollection,
  collectionRecord,
  createCollection,
  deleteCollection,
  getCollection,
} from "../../pocket/organise/collections.ts";
import { addToCollection, removeFromCollection, reorderCollection } from "../../pocket/organise/membership.ts";
import { findItems } from "../../pocket/search/find.ts";
import { listCollections } from "../../store/organise/collections.ts";
import { ApiArea, listOf, pageOf, Paging } from "./endpoint.ts";
import { ItemSummaryReply } from "./shapes.ts";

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
  ({ pocket, params }) => getCollection(pocket, params.id),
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
    const collection = collectionRecord(pocket, params.id);
    const sort = collection.query === null ? "manual" : "newest";
    const { items, next_cursor } = await findItems(pocket, { ...query, query: `in:${collection.id}`, sort });
    return { items, next_cursor };
  },
);

collections.add(
  { route: "POST /collections/:id/items", summary: "Add items at the end", body: NewMembers, reply: CollectionSchema },
  ({ pocket, params, body }) => {
    addToCollection(pocket, params.id, [body.item_id ?? [], body.item_ids ?? []].flat());
    return getCollection(pocket, params.id);
  },
);

collections.add(
  { route: "DELETE /collections/:id/items/:item_id", summary: "Take an item out. It stays in the pocket" },
  ({ pocket, params }) => removeFromCollection(pocket, params.id, params.item_id),
);

collections.add({
  route: "PUT /collections/:id/items/reorder",
  summary: "Put these items in this order, in the places that they hold between them",
  body: z.object({ item_ids: ids }),
  reply: CollectionSchema,
}, ({ pocket, params, body }) => {
  reorderCollection(pocket, params.id, body.item_ids);
  return getCollection(pocket, params.id);
});
