import { TascaError } from "../../model/errors.ts";
import type { Collection } from "../../model/organising.ts";
import { getSummary, summariesOf } from "../../store/items.ts";
import { membersOf, placeMember } from "../../store/organise/collections.ts";
import { contributionsBy, deleteContribution, saveContribution } from "../../store/sharing/contributions.ts";
import type { Pocket } from "../context.ts";
import { getCollection } from "../organise/collections.ts";
import { addToCollection, checkHandFilled, removeFromCollection } from "../organise/membership.ts";
import {
  type CollectionAccess,
  collectionAccess,
  type Grant,
  type Sight,
  sightOfContribution,
  sightWithin,
} from "./access.ts";
import { heldIds } from "./holdings.ts";

/** A contribution goes last, yet ahead of the next item that the owner adds, which is placed a whole step on. */
const SMALL_STEP = 1 / 1024;

/** The items of a share, in order. A public link shows only the owner's own: editors did not agree to publish theirs. */
export function contentsOf(pocket: Pocket, grant: Grant): Sight[] {
  const { share, role } = grant;
  const from = pocket.pocket(share.owner);
  if (share.collection_id && role !== "public") {
    return collectionContents(pocket, { from, id: share.collection_id, grant });
  }
  return heldIds(from, share).map((id) => sightWithin(pocket, grant, id));
}

/** A collection's items, with those of its editors among them. */
export function collectionContents(pocket: Pocket, access: CollectionAccess): Sight[] {
  const { from, id, grant } = access;
  const held = heldIds(from, { item_id: null, collection_id: id, tag_id: null }).map((item): Sight =>
    grant ? sightWithin(pocket, grant, item) : { from, id: item, own: true, notes: true, source: true }
  );
  const lent = contributionsBy(pocket, "collection_id", id).map((one) => sightOfContribution(pocket, one));
  if (lent.length === 0) return held;
  const places = new Map(orderOf(access).map((item, place) => [item, place]));
  const placeOf = (sight: Sight): number => places.get(sight.id) ?? places.size;
  return [...held, ...lent].sort((a, b) => placeOf(a) - placeOf(b));
}

/** A collection as the asker sees it. Where it is in its owner's pocket, and any search behind it, are private. */
export function shownCollection(pocket: Pocket, id: string): Collection {
  const access = collectionAccess(pocket, id, "viewer");
  const collection = getCollection(access.from, id);
  if (access.grant) {
    const item_count = collectionContents(pocket, access).length;
    return { ...collection, parent_id: null, query: null, position: 0, item_count };
  }
  const lent = contributionsBy(pocket, "collection_id", id).length;
  return lent ? { ...collection, item_count: (collection.item_count ?? 0) + lent } : collection;
}

function placesOf({ from, id }: CollectionAccess): { item_id: string; position: number }[] {
  return [...membersOf(from, id), ...contributionsBy(from, "collection_id", id)].sort((a, b) =>
    a.position - b.position
  );
}

/** The items that have a place in the collection itself, as opposed to one inside it. */
export function orderOf(access: CollectionAccess): string[] {
  return placesOf(access).map(({ item_id }) => item_id);
}

/** Puts the asker's own items at the end of a collection that they own or edit. */
export function addItems(pocket: Pocket, collectionId: string, itemIds: string[]): void {
  pocket.db.transaction(() => {
    const access = collectionAccess(pocket, collectionId, "editor");
    if (!access.grant) return addToCollection(pocket, collectionId, itemIds);
    checkHandFilled(access.from, collectionId);
    const places = placesOf(access);
    let position = places.at(-1)?.position ?? 0;
    for (const item_id of new Set(itemIds).difference(new Set(places.map((place) => place.item_id)))) {
      getSummary(pocket, item_id);
      position += SMALL_STEP;
      saveContribution(pocket.db, { recipient_id: access.grant.recipientId!, item_id, position });
    }
  });
}

/** Returns whether the item was the asker's own. */
export function removeItem(pocket: Pocket, collectionId: string, itemId: string): boolean {
  const { from } = collectionAccess(pocket, collectionId, "editor");
  if (!deleteContribution(pocket.db, collectionId, itemId)) removeFromCollection(from, collectionId, itemId);
  return summariesOf(pocket, [itemId]).length > 0;
}

/** Puts these items in this order, in the places that they hold between them. */
export function reorderItems(pocket: Pocket, collectionId: string, itemIds: string[]): void {
  pocket.db.transaction(() => {
    const access = collectionAccess(pocket, collectionId, "editor");
    checkHandFilled(access.from, collectionId);
    const [before, wanted] = [orderOf(access), new Set(itemIds)];
    const [stranger] = wanted.difference(new Set(before));
    if (stranger !== undefined) throw new TascaError("not_found", `The item "${stranger}" is not in this collection.`);
    const lent = new Map(contributionsBy(pocket, "collection_id", collectionId).map((one) => [one.item_id, one]));
    const next = wanted.values();
    // All are numbered afresh, because the owner's places and the editors' are given out apart and may be equal.
    before.map((id) => wanted.has(id) ? next.next().value! : id).forEach((item_id, at) => {
      const [contribution, position] = [lent.get(item_id), at + 1];
      if (contribution) saveContribution(pocket.db, { ...contribution, position });
      else placeMember(access.from, collectionId, { item_id, position });
    });
  });
}

/** Swaps an item with the one that is shown above it (-1) or below it (1). */
export function stepItem(pocket: Pocket, collectionId: string, itemId: string, by: -1 | 1): void {
  const access = collectionAccess(pocket, collectionId, "editor");
  const placed = new Set(orderOf(access));
  const ids = collectionContents(pocket, access).map(({ id }) => id).filter((id) => placed.has(id));
  const neighbour = ids[ids.indexOf(itemId) + by] ?? itemId;
  reorderItems(pocket, collectionId, by < 0 ? [itemId, neighbour] : [neighbour, itemId]);
}
