import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import type { Context } from "../context.ts";
import { jobRunner } from "./runner.ts";

/** Longer than an idle worker thread is kept. */
const SETTLED_MS = 35_000;

function lastCollection(): { afterJobAt?: number } {
  return {};
}

/** Collects garbage once after each run of jobs. V8 keeps an ended worker's pages until then, which could be never. */
export function run(context: Context): void {
  const { idleSince } = context.use(jobRunner);
  const last = context.use(lastCollection);
  if (!idleSince || idleSince === last.afterJobAt || context.now().getTime() - idleSince < SETTLED_MS) return;
  last.afterJobAt = idleSince;
  setFlagsFromString("--expose-gc");
  runInNewContext("gc")({ type: "major", execution: "sync", flavor: "last-resort" });
}
