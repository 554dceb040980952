import type { ItemChanges } from "../../model/item.ts";
import type { Priority } from "../../model/job.ts";
import { getItem, idByIdentity, insertItem, type NewItem, updateItem } from "../../store/items.ts";
import type { Pocket } from "../context.ts";
import { announce } from "../events.ts";
import { restoreItem } from "../organise/trash.ts";

export interface Saved {
  id: string;
  /** False when the pocket already had it. */
  created: boolean;
  /** It was in the trash, and has been brought back. */
  restored?: boolean;
}

/** Adds an item, unless one with its identity is there. Saving again what is in the trash brings it back. */
export function createItem(pocket: Pocket, item: NewItem, priority?: Priority): Saved {
  return pocket.db.transaction(() => {
    const existing = item.identity && idByIdentity(pocket, item.identity);
    if (existing) return { id: existing, created: false, restored: restoreItem(pocket, existing) };
    const id = insertItem(pocket, item);
    announce(pocket, { type: "saved", item: id, priority });
    if ((item.state ?? "ready") === "ready") announce(pocket, { type: "ready", item: id, priority });
    return { id, created: true };
  });
}

/** Stores what Tasca read for an item and marks it ready. Fields that a person has edited are left alone. */
export function fillItem(pocket: Pocket, id: string, read: ItemChanges, priority?: Priority): void {
  pocket.db.transaction(() => {
    const { edited } = getItem(pocket, id);
    const kept = edited.includes("content") ? [...edited, "text"] : edited;
    const changes = Object.fromEntries(Object.entries(read).filter(([field]) => !kept.includes(field)));
    updateItem(pocket, id, { ...changes, state: "ready", error: null });
    announce(pocket, { type: "ready", item: id, priority });
  });
}
