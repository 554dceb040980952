import { answerCalls } from "../../clients/worker_calls.ts";
import type { NamedMedia } from "../../store/anilist_cache.ts";
import { readBangumi } from "./bangumi.ts";
import { named } from "./names.ts";

/** Each call gives the next `count` entries, and none once all have been given. */
export type BangumiCalls = { next(count: number): Promise<NamedMedia[]> };

let left: ReturnType<typeof readBangumi> | undefined;

answerCalls(
  { next: async (count) => (await (left ??= readBangumi())).splice(0, count).map(named) } satisfies BangumiCalls,
);
