import { getSummary, updateItem } from "../../store/items.ts";
import type { Pocket } from "../context.ts";
import { announce } from "../events.ts";

export const FLAGS = ["favorite", "archived", "read"] as const;
export type Flag = typeof FLAGS[number];

/** Marks an item as a favourite, archived or read, or takes the mark off. Returns whether that changed it. */
export function setFlag(pocket: Pocket, id: string, flag: Flag, on: boolean): boolean {
  return pocket.db.transaction(() => {
    const item = getSummary(pocket, id);
    if ((flag === "read" ? item.read_at !== null : item[flag]) === on) return false;
    updateItem(pocket, id, flag === "read" ? { read_at: on ? pocket.now().toISOString() : null } : { [flag]: on });
    if (flag === "archived" && on) announce(pocket, { type: "archived", item: id });
    return true;
  });
}
