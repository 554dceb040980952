import { TascaError } from "../../model/errors.ts";
import type { ShareRole } from "../../model/sharing.ts";
import { findingsIn } from "../../store/findings.ts";
import { summariesOf } from "../../store/items.ts";
import { findCollection } from "../../store/organise/collections.ts";
import { joinedFrom } from "../../store/recipes.ts";
import { contributionsBy } from "../../store/sharing/contributions.ts";
import { invitationsTo } from "../../store/sharing/recipients.ts";
import { findOwnShare, publicShare, shareInForce, type ShareRecord } from "../../store/sharing/shares.ts";
import { getAccount } from "../accounts/accounts.ts";
import { maySignIn } from "../accounts/credentials.ts";
import type { Context, Pocket } from "../context.ts";
import { heldIds } from "./holdings.ts";

// The one place that decides who may reach into another's pocket. It is asked on every request and remembers nothing,
// so revoking works at once. What it refuses reads the same as what does not exist.

/** Someone's standing in a share. */
export interface Grant {
  share: ShareRecord;
  role: ShareRole | "owner" | "public";
  /** A recipient's row. */
  recipientId?: string;
}

/** Leave to see one item. */
export interface Sight {
  /** The pocket that the item is in. Hand out nothing from it but what `shown.ts` gives. */
  from: Pocket;
  id: string;
  /** It is the asker's own. */
  own: boolean;
  notes: boolean;
  source: boolean;
}

/** Leave to see a collection, and unless a viewer to change what it holds. */
export interface CollectionAccess {
  from: Pocket;
  id: string;
  /** Absent for its owner. */
  grant?: Grant;
}

export function noSuch(thing: string, id: string): TascaError {
  return new TascaError("not_found", `There is no ${thing} with the id "${id}".`);
}

/** A guest may have been a user once. Their pocket is kept, but closed to them. */
function hasPocket(pocket: Pocket): boolean {
  return getAccount(pocket, pocket.owner).role !== "guest";
}

/** What a recipient can really do: a guest only views, whatever they were invited as. */
export function roleInForce(recipient: Pocket, role: ShareRole): ShareRole {
  return hasPocket(recipient) ? role : "viewer";
}

/** The shares that a person has accepted, those that they can edit first. */
function grantsOf(pocket: Pocket): Grant[] {
  return invitationsTo(pocket).flatMap(({ id, share_id, role, accepted_at }): Grant[] => {
    const share = accepted_at && shareInForce(pocket, share_id);
    return share ? [{ share, role: roleInForce(pocket, role), recipientId: id }] : [];
  }).sort((a, b) => Number(b.role === "editor") - Number(a.role === "editor"));
}

export function ownShare(pocket: Pocket, id: string): ShareRecord {
  const share = hasPocket(pocket) && findOwnShare(pocket, id);
  if (!share) throw noSuch("share", id);
  return share;
}

export function grantIn(pocket: Pocket, shareId: string): Grant {
  return grantsOf(pocket).find(({ share }) => share.id === shareId) ??
    { share: ownShare(pocket, shareId), role: "owner" };
}

export function publicGrant(context: Context, key: string): Grant {
  const share = publicShare(context, key);
  if (share && maySignIn(context, getAccount(context, share.owner))) return { share, role: "public" };
  throw new TascaError("not_found", "This link does not work. It may have run out or been revoked.");
}

/** What a share shows of an item that it is known to hold. */
export function sightWithin(context: Context, { share, role }: Grant, id: string): Sight {
  const { owner, include_notes, include_source } = share;
  return { from: context.pocket(owner), id, own: role === "owner", notes: include_notes, source: include_source };
}

/** An editor lends a collection their item, and none of its notes or sources. */
export function sightOfContribution(pocket: Pocket, { owner, item_id }: { owner: string; item_id: string }): Sight {
  return { from: pocket.pocket(owner), id: item_id, own: owner === pocket.owner, notes: false, source: false };
}

/** Whether a share holds the item, or includes it as the note or the source of one that it holds. */
function reaches(context: Context, share: ShareRecord, id: string): boolean {
  const from = context.pocket(share.owner);
  const [item] = summariesOf(from, [id]);
  if (!item || item.trashed_at) return false;
  const made = share.include_source && item.kind === "image"
    ? [joinedFrom(from, id), ...findingsIn(from, id).map(({ target_id }) => target_id)]
    : [];
  return [id, share.include_notes && item.parent_id, ...made].some((one) => one && heldIds(from, share, one).length);
}

export function publicSight(context: Context, key: string, id: string): Sight {
  const grant = publicGrant(context, key);
  if (!reaches(context, grant.share, id)) throw noSuch("item", id);
  return sightWithin(context, grant, id);
}

/** What a signed-in person may see of an item: the most that any share gives them. */
export function sightOf(pocket: Pocket, id: string): Sight {
  const owns = hasPocket(pocket);
  if (owns && summariesOf(pocket, [id]).length) return { from: pocket, id, own: true, notes: true, source: true };
  const grants = grantsOf(pocket);
  const sights = grants.filter(({ share }) => reaches(pocket, share, id)).map((one) => sightWithin(pocket, one, id));
  if (sights.length) {
    return { ...sights[0], notes: sights.some(({ notes }) => notes), source: sights.some(({ source }) => source) };
  }
  const lent = contributionsBy(pocket, "item_id", id).find(({ collection_id }) =>
    (owns && findCollection(pocket, collection_id)) || grants.some(({ share }) => share.collection_id === collection_id)
  );
  if (!lent) throw noSuch("item", id);
  return sightOfContribution(pocket, lent);
}

export function collectionAccess(pocket: Pocket, id: string, need: ShareRole): CollectionAccess {
  if (hasPocket(pocket) && findCollection(pocket, id)) return { from: pocket, id };
  const grant = grantsOf(pocket).find(({ share }) => share.collection_id === id);
  if (!grant || (need === "editor" && grant.role !== "editor")) throw noSuch("collection", id);
  return { from: pocket.pocket(grant.share.owner), id, grant };
}

/** A comment can be taken down by whoever wrote it, and by the item's owner. */
export function mayDeleteComment(pocket: Pocket, sight: Sight, author: string): boolean {
  return sight.own || author === pocket.owner;
}
