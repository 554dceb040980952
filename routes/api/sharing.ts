import { z } from "zod";
import { TascaError } from "../../model/errors.ts";
import type { Listing } from "../../model/item.ts";
import {
  CommentSchema,
  FollowSchema,
  InviteesSchema,
  NewShareSchema,
  PersonSchema,
  ReceivedShareSchema,
  type Share,
  ShareSchema,
  SubjectSchema,
} from "../../model/sharing.ts";
import { grantIn, publicGrant, publicSight, sightWithin } from "../../pocket/sharing/access.ts";
import { addComment, listComments, removeComment } from "../../pocket/sharing/comments.ts";
import { contentsOf } from "../../pocket/sharing/contents.ts";
import { subjectOf } from "../../pocket/sharing/holdings.ts";
import {
  follow,
  followedItems,
  following,
  profileOf,
  publishedBy,
  shownPublished,
  unfollow,
} from "../../pocket/sharing/profiles.ts";
import { acceptShare, inviteAll, receivedShares, removeRecipient } from "../../pocket/sharing/recipients.ts";
import { createShare, getShare, listShares, revokeShare } from "../../pocket/sharing/shares.ts";
import { personOf, shownFile, shownItem, shownSummary } from "../../pocket/sharing/shown.ts";
import { publicAddress } from "../../views/sharing/addresses.ts";
import { sendFile } from "../files.ts";
import { ApiArea, listOf, pageOf, Paging } from "./endpoint.ts";
import { ItemDetailsReply, ItemReply, ItemSummaryReply } from "./shapes.ts";

const ShareReply = ShareSchema.extend({ url: z.string().nullable() }).meta({ id: "Share" });
const SharedSummaryReply = ItemSummaryReply.extend({
  owner: PersonSchema,
  share_id: z.string().optional().describe("On a profile: use it as the token under `/public`."),
}).meta({ id: "SharedSummary" });
const SharedItemReply = ItemDetailsReply.omit({ extraction: true })
  .extend({ owner: PersonSchema, notes: z.array(ItemReply) }).meta({ id: "SharedItem" });
const SharedList = listOf(SharedSummaryReply);
const tag = z.string().max(200).optional();

function withAddress(share: Share): z.output<typeof ShareReply> {
  return { ...share, url: share.token && publicAddress(share.token) };
}

/** One page of a list whose entries cost something to show. */
export function shownPage<Entry, Shown>(
  entries: Entry[],
  paging: z.output<typeof Paging>,
  show: (entry: Entry) => Shown,
): Listing<Shown> {
  const { items, next_cursor } = pageOf(entries, paging);
  return { items: items.map(show), next_cursor };
}

export const sharing = new ApiArea("Sharing");

sharing.add(
  { route: "GET /shares", summary: "List what you share, and with whom", query: Paging, reply: listOf(ShareReply) },
  ({ pocket, query }) => shownPage(listShares(pocket), query, withAddress),
);

sharing.add({
  route: "POST /shares",
  summary: "Share an item, a collection or a tag, with people or by a public link",
  body: NewShareSchema,
  reply: ShareReply,
  status: 201,
}, ({ pocket, body }) => withAddress(createShare(pocket, body)));

sharing.add(
  { route: "DELETE /shares/:id", summary: "Revoke a share, for everyone and at once" },
  ({ pocket, params }) => revokeShare(pocket, params.id),
);

sharing.add({
  route: "GET /shares/:id/items",
  summary: "List the items of a share that you own or have accepted",
  query: Paging,
  reply: SharedList,
}, ({ pocket, params, query }) => shownPage(contentsOf(pocket, grantIn(pocket, params.id)), query, shownSummary));

sharing.add({
  route: "POST /shares/:id/recipients",
  summary: "Invite people or change their role. The reply is the same whether or not an address has an account",
  body: InviteesSchema,
  reply: ShareReply,
  status: 201,
}, ({ pocket, params, body }) => {
  if (!inviteAll(pocket, params.id, body)) throw new TascaError("invalid_input", "Give email, user_id or recipients.");
  return withAddress(getShare(pocket, params.id));
});

sharing.add({
  route: "DELETE /shares/:id/recipients/:user_id",
  summary: "Remove someone, by their id or the address that you gave. With your own id, decline or leave",
}, ({ pocket, params }) => removeRecipient(pocket, params.id, params.user_id));

sharing.add(
  { route: "POST /shares/:id/accept", summary: "Accept an invitation", reply: ReceivedShareSchema },
  ({ pocket, params }) => acceptShare(pocket, params.id),
);

sharing.add({
  route: "GET /shared-with-me",
  summary: "List what others share with you, and invitations that wait",
  query: Paging,
  reply: listOf(ReceivedShareSchema.extend({
    items: z.array(SharedSummaryReply).describe("Its first 20 items, once accepted. `/shares/{id}/items` has all."),
  })),
}, ({ pocket, query }) =>
  shownPage(receivedShares(pocket), query, (share) => ({
    ...share,
    items: share.accepted ? contentsOf(pocket, grantIn(pocket, share.id)).slice(0, 20).map(shownSummary) : [],
  })));

sharing.add({
  route: "GET /public/:token",
  summary: "Open a public link. It needs no sign-in",
  query: Paging,
  reply: SubjectSchema.extend({
    ...SharedList.shape,
    owner: PersonSchema,
    item: SharedItemReply.nullable().describe("The whole item, if the link is to one."),
  }),
}, ({ pocket, params, query }) => {
  const grant = publicGrant(pocket, params.token);
  const { owner, item_id } = grant.share;
  return {
    ...subjectOf(pocket.pocket(owner), grant.share),
    ...shownPage(contentsOf(pocket, grant), query, shownSummary),
    owner: personOf(pocket, owner),
    item: item_id ? shownItem(sightWithin(pocket, grant, item_id)) : null,
  };
});

sharing.add(
  { route: "GET /public/:token/items/:id", summary: "Get an item of a public link", reply: SharedItemReply },
  ({ pocket, params }) => shownItem(publicSight(pocket, params.token, params.id)),
);

sharing.add(
  { route: "GET /public/:token/items/:id/files/:role", summary: "Get a file of a public link's item", status: 200 },
  ({ c, pocket, params }) => sendFile(c, shownFile(publicSight(pocket, params.token, params.id), params.role)),
);

sharing.add({
  route: "GET /users/:id/public",
  summary: "Get a person's public profile. It needs no sign-in",
  query: Paging.extend({ tag }),
  reply: SharedList.extend({ user: PersonSchema, shares: z.array(SubjectSchema.extend({ id: z.string() })) }),
}, ({ pocket, params, query }) => ({
  ...profileOf(pocket, params.id),
  ...shownPage(publishedBy(pocket, params.id, query.tag ? [query.tag] : []), query, shownPublished),
}));

sharing.add({
  route: "POST /feeds/subscribe/:user_id",
  summary: "Follow a person's public items, or those with certain tags",
  body: z.object({ tag, tags: z.array(z.string().max(200)).max(50).default([]) }),
  reply: FollowSchema,
  status: 201,
}, ({ pocket, params, body }) => follow(pocket, params.user_id, body.tag ? [body.tag, ...body.tags] : body.tags));

sharing.add(
  { route: "DELETE /feeds/unsubscribe/:user_id", summary: "Stop following a person" },
  ({ pocket, params }) => unfollow(pocket, params.user_id),
);

sharing.add(
  {
    route: "GET /feeds",
    summary: "List the public items of the people whom you follow, newest first",
    query: Paging,
    reply: SharedList.extend({ following: z.array(FollowSchema) }),
  },
  ({ pocket, query }) => ({ ...shownPage(followedItems(pocket), query, shownPublished), following: following(pocket) }),
);

sharing.add({
  route: "GET /items/:id/comments",
  summary: "List the comments on an item, oldest first",
  query: Paging,
  reply: listOf(CommentSchema),
}, ({ pocket, params, query }) => pageOf(listComments(pocket, params.id), query));

sharing.add({
  route: "POST /items/:id/comments",
  summary: "Comment on an item that is yours or is shared with you. `text` and `body` mean `content`",
  body: z.object({ content: z.string(), text: z.string(), body: z.string() }).partial(),
  reply: CommentSchema,
  status: 201,
}, ({ pocket, params, body }) => addComment(pocket, params.id, body.content ?? body.text ?? body.body ?? ""));

sharing.add(
  { route: "DELETE /items/:id/comments/:comment_id", summary: "Delete your comment, or any on your item" },
  ({ pocket, params }) => void removeComment(pocket, params.id, params.comment_id),
);
