import { listOwners } from "../../store/scope.ts";
import { indexFaults, resetIndex } from "../../store/search/health.ts";
import { staleCount } from "../../store/search/stale.ts";
import type { Context } from "../context.ts";
import { indexAll } from "./index/update.ts";

export interface IndexHealth {
  /** One sentence for each thing that is wrong. `rebuildIndex` mends them. */
  problems: string[];
  /** Changed items that are yet to be indexed. That is no fault. */
  waiting: number;
}

/** Checks every owner's index against the items. */
export function checkIndex(context: Context): IndexHealth {
  const waiting = listOwners(context.db).reduce((sum, owner) => sum + staleCount(context.pocket(owner)), 0);
  return { problems: indexFaults(context.db), waiting };
}

/** Builds every owner's index of words afresh. If it is stopped, the next search or the server carries on. */
export function rebuildIndex(context: Context): void {
  resetIndex(context.db);
  for (const owner of listOwners(context.db)) indexAll(context.pocket(owner));
}
