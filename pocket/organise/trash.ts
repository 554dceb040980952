import { setImmediate as pause } from "node:timers/promises";
import { TascaError } from "../../model/errors.ts";
import { attachedIds, trashedIds } from "../../store/item_lists.ts";
import { deleteItem, getSummary, updateItem } from "../../store/items.ts";
import type { Pocket } from "../context.ts";
import { announce } from "../events.ts";

export const TRASH_DAYS = 30;

/** Moves an item, with its attached notes, to the trash. Returns false if it was there. */
export function trashItem(pocket: Pocket, id: string): boolean {
  return pocket.db.transaction(() => {
    if (getSummary(pocket, id).trashed_at) return false;
    const trashed_at = pocket.now().toISOString();
    for (const one of [id, ...attachedIds(pocket, id)]) updateItem(pocket, one, { trashed_at });
    announce(pocket, { type: "deleted", item: id });
    return true;
  });
}

/** Brings an item back, with the notes that went with it. Returns false if it was not in the trash. */
export function restoreItem(pocket: Pocket, id: string): boolean {
  return pocket.db.transaction(() => {
    const { trashed_at } = getSummary(pocket, id);
    if (!trashed_at) return false;
    for (const one of [id, ...attachedIds(pocket, id, trashed_at)]) updateItem(pocket, one, { trashed_at: null });
    return true;
  });
}

/** Removes an item that is in the trash, for good. */
export function destroyItem(pocket: Pocket, id: string): void {
  pocket.db.transaction(() => {
    const { trashed_at } = getSummary(pocket, id);
    if (!trashed_at) throw new TascaError("conflict", "Only an item in the trash can be removed for good.");
    for (const one of [...attachedIds(pocket, id, trashed_at), id]) deleteItem(pocket, one);
  });
}

/** Removes for good all that has been in the trash for `days` or more. */
export async function emptyTrash(pocket: Pocket, days = 0): Promise<void> {
  const before = new Date(pocket.now().getTime() - days * 86_400_000).toISOString();
  // A little at a time, so that an item restored meanwhile is not on the list.
  for (let ids: string[]; (ids = trashedIds(pocket, before, 20)).length > 0;) {
    pocket.db.transaction(() => ids.forEach((id) => deleteItem(pocket, id)));
    await pause();
  }
}
