import { TascaError } from "../../model/errors.ts";
import { getSummary } from "../../store/items.ts";
import { deleteMember, insertMember, membersOf, placeMember } from "../../store/organise/collections.ts";
import type { Pocket } from "../context.ts";
import { collectionRecord } from "./collections.ts";

/** Throws unless the collection exists and is one that a person fills by hand. */
export function checkHandFilled(pocket: Pocket, collectionId: string): void {
  const { name, query } = collectionRecord(pocket, collectionId);
  if (query !== null) {
    throw new TascaError("conflict", `"${name}" is a smart collection: its search decides what it holds.`);
  }
}

/** Puts items at the end of a collection. Those that it has keep their place. */
export function addToCollection(pocket: Pocket, collectionId: string, itemIds: string[]): void {
  pocket.db.transaction(() => {
    checkHandFilled(pocket, collectionId);
    for (const id of itemIds) if (!insertMember(pocket, collectionId, id)) getSummary(pocket, id);
  });
}

export function removeFromCollection(pocket: Pocket, collectionId: string, itemId: string): void {
  checkHandFilled(pocket, collectionId);
  if (!deleteMember(pocket, collectionId, itemId)) throw notAMember(itemId);
}

/** Puts these items in this order, in the places that they hold between them. The others do not move. */
export function reorderCollection(pocket: Pocket, collectionId: string, itemIds: string[]): void {
  pocket.db.transaction(() => {
    checkHandFilled(pocket, collectionId);
    const wanted = new Set(itemIds);
    const places = new Map(
      membersOf(pocket, collectionId).filter(({ item_id }) => wanted.has(item_id))
        .map(({ item_id, position }) => [item_id, position]),
    );
    const stranger = itemIds.find((id) => !places.has(id));
    if (stranger !== undefined) throw notAMember(stranger);
    const positions = [...places.values()];
    [...wanted].forEach((item_id, at) => placeMember(pocket, collectionId, { item_id, position: positions[at] }));
  });
}

function notAMember(itemId: string): TascaError {
  return new TascaError("not_found", `The item "${itemId}" is not in this collection.`);
}

/** Swaps an item with its neighbour above (-1) or below (1). Items in the trash are stepped over. */
export function stepInCollection(pocket: Pocket, collectionId: string, itemId: string, by: -1 | 1): void {
  const ids = membersOf(pocket, collectionId).map(({ item_id }) => item_id);
  const at = ids.indexOf(itemId);
  if (at < 0) throw notAMember(itemId);
  const neighbour = (by < 0 ? ids.slice(0, at).reverse() : ids.slice(at + 1)).find((id) =>
    !getSummary(pocket, id).trashed_at
  );
  if (neighbour) reorderCollection(pocket, collectionId, by < 0 ? [itemId, neighbour] : [neighbour, itemId]);
}
