import { setImmediate as pause } from "node:timers/promises";
import type { Context } from "./context.ts";

const SLICE_MS = 15;

/** Does `work` for each entry in short transactions, letting requests be answered in between. */
export async function inSlices<Entry>({ db }: Context, entries: Entry[], work: (entry: Entry) => void): Promise<void> {
  for (let next = 0; next < entries.length;) {
    const until = performance.now() + SLICE_MS;
    db.transaction(() => {
      do work(entries[next++]); while (next < entries.length && performance.now() < until);
    });
    if (next < entries.length) await pause();
  }
}
