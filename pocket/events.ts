import type { Priority } from "../model/job.ts";
import type { Pocket } from "./context.ts";
import { LISTENERS } from "./jobs/registry.ts";

export interface ItemEvent {
  /** `saved`: the item is new. `ready`: its content is in, or has been replaced. `deleted`: it went to the trash. */
  type: "saved" | "ready" | "tagged" | "archived" | "deleted";
  item: string;
  /** The tags that were added. */
  tags?: string[];
  /** How urgent any work that follows is. Imports and feeds say `bulk`. */
  priority?: Priority;
}

/** Tells the other features of a change. Call it inside the transaction that makes the change. */
export function announce(pocket: Pocket, event: ItemEvent): void {
  for (const listener of LISTENERS) listener(pocket, event);
}
