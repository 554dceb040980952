import { staleSeqs } from "../../store/search/stale.ts";
import type { Pocket } from "../context.ts";
import type { ItemEvent } from "../events.ts";
import type { Background } from "../jobs/background.ts";
import { indexSlice } from "./index/update.ts";

/** How far the index may fall behind a run of saves. */
const MOST_BEHIND = 100;

/** An import indexes as it goes, a batch at a time, so that the search after it has nothing to wait for. */
function keepPace(pocket: Pocket, { type }: ItemEvent): void {
  if (type === "saved" && staleSeqs(pocket, 1, MOST_BEHIND).length) indexSlice(pocket);
}

export const background: Background = {
  listeners: [keepPace],
  chores: [
    { name: "index", everyMs: 4000, module: () => import("./index/chore.ts") },
    { name: "embed", everyMs: 4000, module: () => import("./meaning/chore.ts") },
  ],
};
