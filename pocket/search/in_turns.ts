import { setTimeout as sleep } from "node:timers/promises";
import { listOwners } from "../../store/scope.ts";
import type { Context, Pocket } from "../context.ts";

/** Takes one step for each owner in turn, pausing between steps, until each owner's step says there is no more. */
export async function inTurns(context: Context, step: (pocket: Pocket) => boolean | Promise<boolean>): Promise<void> {
  for (let busy = true; busy;) {
    busy = false;
    // Every owner is asked each round, so that one person's backlog does not hold up another's save.
    for (const owner of listOwners(context.db)) {
      if (!await step(context.pocket(owner))) continue;
      busy = true;
      await sleep(2);
      if (!context.db.sqlite.isOpen) return;
    }
  }
}
