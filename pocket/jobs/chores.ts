import { messageOf } from "../../model/errors.ts";
import { readSetting, writeSetting } from "../../store/settings.ts";
import type { Context } from "../context.ts";
import type { Chore } from "./background.ts";
import { CHORES } from "./registry.ts";

const LOOK_EVERY_MS = 5000;
/** A long gap between runs is remembered across restarts. A short one is not worth a write. */
const REMEMBERED_FROM_MS = 3_600_000;

/** Repeats each feature's chores until the context closes. Start it with `context.use(choreLoop)`. */
export function choreLoop(context: Context): { close(): void } {
  const pocket = context.pocket();
  const keyOf = (chore: Chore): string => `chore.${chore.name}`;
  const lastRun = new Map(CHORES.map((chore) => [chore, readSetting<number>(pocket, keyOf(chore)) ?? 0]));
  /** What each failing chore last said, so that a lasting fault is told once. */
  const faults = new Map<Chore, string>();
  let closed = false;

  async function runIfDue(chore: Chore): Promise<void> {
    const now = context.now().getTime();
    if (now - lastRun.get(chore)! < chore.everyMs) return;
    lastRun.set(chore, Infinity);
    try {
      await (await chore.module()).run(context);
      if (chore.everyMs >= REMEMBERED_FROM_MS) writeSetting(pocket, keyOf(chore), now);
      faults.delete(chore);
    } catch (error) {
      const fault = `${chore.name}: ${messageOf(error)}`;
      if (!closed && fault !== faults.get(chore)) context.warn(fault);
      faults.set(chore, fault);
    } finally {
      lastRun.set(chore, now);
    }
  }

  const timer = setInterval(() => CHORES.forEach(runIfDue), LOOK_EVERY_MS);
  return {
    close(): void {
      closed = true;
      clearInterval(timer);
    },
  };
}
