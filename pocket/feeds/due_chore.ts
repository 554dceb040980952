import { dueFeedIds } from "../../store/feeds/feeds.ts";
import { listOwners } from "../../store/scope.ts";
import type { Context } from "../context.ts";
import { queueCheck } from "./subscriptions.ts";

export function run(context: Context): void {
  if (context.offline) return;
  for (const pocket of listOwners(context.db).map(context.pocket)) {
    for (const id of dueFeedIds(pocket)) queueCheck(pocket, id);
  }
}
