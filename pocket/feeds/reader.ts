import { KeptWorker } from "../../clients/kept_worker.ts";
import { TascaError } from "../../model/errors.ts";
import type { Context } from "../context.ts";
import type { FeedCalls, FeedReading, FeedTask } from "./worker.ts";

const TIME_LIMIT = { ms: 90_000, late: "The feed took more than 90 s to read." };
const IDLE_MS = 20_000;

/** Get it with `context.use(feedReader)`. Its `signal` aborts when the context closes. */
export function feedReader(): KeptWorker<FeedCalls> {
  return new KeptWorker(new URL("./worker.ts", import.meta.url), IDLE_MS);
}

export async function parseFeed(context: Context, task: FeedTask): Promise<FeedReading> {
  const outcome = await context.use(feedReader).call("read", task, TIME_LIMIT);
  if ("fault" in outcome) throw new TascaError("bad_reply", outcome.fault);
  return outcome;
}
