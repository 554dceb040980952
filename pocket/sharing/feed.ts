import { writeAtom } from "../../formats/feeds/write.ts";
import type { SharedSummary } from "../../model/sharing.ts";
import { newestFirst } from "../../store/sharing/members.ts";
import type { Context } from "../context.ts";
import { publicGrant, sightWithin } from "./access.ts";
import { heldIds, subjectOf } from "./holdings.ts";
import { profileOf, publishedBy, shownPublished } from "./profiles.ts";
import { shownSummary } from "./shown.ts";

const ENTRIES = 100;

/** A public link's newest items as Atom. `self` is the address that it is served at. */
export function shareFeed(context: Context, key: string, self: URL): string {
  const grant = publicGrant(context, key);
  const { share } = grant;
  const from = context.pocket(share.owner);
  const { title, description } = subjectOf(from, share);
  const page = `${self.origin}/public/${key}`;
  return writeAtom({
    id: `urn:tasca:share:${share.id}`,
    title,
    subtitle: description,
    self: self.href,
    page,
    created_at: share.created_at,
    items: newestFirst(context, heldIds(from, share), []).slice(0, ENTRIES)
      .map(({ id }) => shownSummary(sightWithin(context, grant, id))),
    pageOf: ({ id }) => `${page}/items/${id}`,
  });
}

export function profileFeed(context: Context, userId: string, tags: string[], self: URL): string {
  const { user } = profileOf(context, userId);
  return writeAtom({
    id: `urn:tasca:profile:${userId}`,
    title: user.name ?? "Tasca",
    self: self.href,
    page: `${self.origin}/people/${userId}`,
    created_at: new Date(0).toISOString(),
    items: publishedBy(context, userId, tags).slice(0, ENTRIES).map(shownPublished),
    pageOf: (item) => `${self.origin}/public/${(item as SharedSummary).share_id}/items/${item.id}`,
  });
}
