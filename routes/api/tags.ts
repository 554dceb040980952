import { z } from "zod";
import { TagChangesSchema, TagSchema } from "../../model/organising.ts";
import { changeTag, createTag, deleteTag, getTag, mergeTags } from "../../pocket/organise/tags.ts";
import { withFilter } from "../../pocket/search/chips.ts";
import { findItems } from "../../pocket/search/find.ts";
import { listTags } from "../../store/organise/tags.ts";
import { ApiArea, listOf, pageOf, Paging } from "./endpoint.ts";
import { ItemSummaryReply } from "./shapes.ts";

export const tags = new ApiArea("Tags");

tags.add(
  {
    route: "GET /tags",
    summary: "List tags, each parent before its children",
    query: Paging,
    reply: listOf(TagSchema),
  },
  ({ pocket, query }) => pageOf(listTags(pocket), query),
);

tags.add(
  {
    route: "POST /tags",
    summary: "Make a tag",
    body: TagChangesSchema.required({ name: true }),
    reply: TagSchema,
    status: 201,
  },
  ({ pocket, body }) => createTag(pocket, body),
);

tags.add(
  { route: "PATCH /tags/:id", summary: "Change, rename or move a tag", body: TagChangesSchema, reply: TagSchema },
  ({ pocket, params, body }) => changeTag(pocket, params.id, body),
);

tags.add(
  { route: "DELETE /tags/:id", summary: "Delete a tag and those below it. The items stay" },
  ({ pocket, params }) => void deleteTag(pocket, params.id),
);

tags.add(
  {
    route: "POST /tags/:id/merge",
    summary: "Merge a tag into another",
    body: z.object({ into: z.string() }),
    reply: TagSchema,
  },
  ({ pocket, params, body }) => mergeTags(pocket, params.id, body.into),
);

tags.add({
  route: "GET /tags/:id/items",
  summary: "List the items with a tag or one below it",
  query: Paging,
  reply: listOf(ItemSummaryReply),
}, async ({ pocket, params, query }) => {
  const filter = withFilter("", { name: "tag", value: getTag(pocket, params.id).name });
  const { items, next_cursor } = await findItems(pocket, { ...query, query: filter });
  return { items, next_cursor };
});
