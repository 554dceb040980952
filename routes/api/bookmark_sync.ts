import { z } from "zod";
import { changeCollection, createCollection } from "../../pocket/organise/collections.ts";
import { addToCollection, checkHandFilled } from "../../pocket/organise/membership.ts";
import { trashItem } from "../../pocket/organise/trash.ts";
import { addBookmark, type Bookmark, changeBookmark, getBookmark } from "../../pocket/sync/bookmarks.ts";
import { bookmarksIn, deleteFolder, foldersUnder } from "../../pocket/sync/folders.ts";
import { getSummary } from "../../store/items.ts";
import { type CollectionRecord, collectionsHolding, deleteMember } from "../../store/organise/collections.ts";
import { asker } from "../guards/identify.ts";
import { ApiArea } from "./endpoint.ts";

// The part of Karakeep's API that Floccus uses. Its names and shapes are that API's, not Tasca's.

const List = z.object({ id: z.string(), name: z.string(), parentId: z.string().nullable() }).meta({ id: "SyncedList" });
const Lists = z.object({ lists: z.array(List) });
const NewList = z.object({ name: z.string().max(1000), parentId: z.string().nullish() });
const Link = z.object({
  id: z.string(),
  title: z.string(),
  content: z.object({ type: z.literal("link"), url: z.string(), title: z.string() }),
}).meta({ id: "SyncedBookmark" });
const NewLink = z.object({ url: z.string(), title: z.string().max(10_000).nullish() });

const asList = ({ id, name, parent_id }: CollectionRecord): z.output<typeof List> => ({
  id,
  name,
  parentId: parent_id,
});
const asLink = ({ id, url, title }: Bookmark): z.output<typeof Link> => ({
  id,
  title,
  content: { type: "link", url, title },
});

export const bookmarkSync = new ApiArea("Bookmark sync");

bookmarkSync.add(
  {
    route: "GET /users/me",
    summary: "Check a token",
    reply: z.object({ id: z.string(), name: z.string().nullable() }),
  },
  ({ c }) => ({ id: asker(c).account.id, name: asker(c).account.name }),
);

bookmarkSync.add(
  { route: "GET /lists", summary: "List the hand-filled collections", reply: Lists },
  ({ pocket }) => ({ lists: foldersUnder(pocket, null).map(asList) }),
);

bookmarkSync.add(
  { route: "POST /lists", summary: "Make a collection", body: NewList, reply: List, status: 201 },
  ({ pocket, body }) => asList(createCollection(pocket, { name: body.name, parent_id: body.parentId })),
);

bookmarkSync.add(
  { route: "PATCH /lists/:id", summary: "Rename or move a collection", body: NewList.partial(), reply: List },
  ({ pocket, params, body: { parentId, ...named } }) =>
    asList(changeCollection(pocket, params.id, parentId === undefined ? named : { ...named, parent_id: parentId })),
);

bookmarkSync.add(
  { route: "DELETE /lists/:id", summary: "Delete a collection, and trash the links that are in no other" },
  ({ pocket, params }) => deleteFolder(pocket, params.id),
);

bookmarkSync.add({
  route: "GET /lists/:id/bookmarks",
  summary: "List a collection's own links",
  query: z.object({ cursor: z.coerce.number().default(0) }),
  reply: z.object({ bookmarks: z.array(Link), nextCursor: z.string().nullable() }),
}, ({ pocket, params, query }) => {
  const { items, next_cursor } = bookmarksIn(pocket, params.id, query.cursor);
  return { bookmarks: items.map(asLink), nextCursor: next_cursor };
});

bookmarkSync.add(
  { route: "PUT /lists/:id/bookmarks/:item_id", summary: "Put a link in a collection" },
  ({ pocket, params }) => addToCollection(pocket, params.id, [params.item_id]),
);

bookmarkSync.add(
  { route: "DELETE /lists/:id/bookmarks/:item_id", summary: "Take a link out of a collection" },
  ({ pocket, params }) => {
    checkHandFilled(pocket, params.id);
    deleteMember(pocket, params.id, params.item_id);
  },
);

bookmarkSync.add(
  {
    route: "POST /bookmarks",
    summary: "Save a link",
    body: NewLink,
    reply: Link.extend({ alreadyExists: z.boolean() }),
    status: 201,
  },
  ({ pocket, body }) => {
    const { id, created } = addBookmark(pocket, body.url, body.title ?? "");
    return { ...asLink(getBookmark(pocket, id)), alreadyExists: !created };
  },
);

bookmarkSync.add(
  { route: "PATCH /bookmarks/:id", summary: "Change a link's address or title", body: NewLink.partial(), reply: Link },
  ({ pocket, params, body }) =>
    asLink(changeBookmark(pocket, params.id, { url: body.url, title: body.title ?? undefined })),
);

bookmarkSync.add(
  { route: "GET /bookmarks/:id/lists", summary: "List the collections that hold a link", reply: Lists },
  ({ pocket, params }) => ({ lists: collectionsHolding(pocket, getSummary(pocket, params.id).id).map(asList) }),
);

bookmarkSync.add(
  { route: "DELETE /bookmarks/:id", summary: "Move a link to the trash" },
  ({ pocket, params }) => void trashItem(pocket, params.id),
);
