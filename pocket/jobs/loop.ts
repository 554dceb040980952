import { messageOf } from "../../model/errors.ts";
import type { Job } from "../../model/job.ts";
import { dueJobs } from "../../store/jobs.ts";
import type { Context } from "../context.ts";
import type { Lane } from "./background.ts";
import { jobBell } from "./queue.ts";
import { JOB_KINDS } from "./registry.ts";
import { jobRunner } from "./runner.ts";

/** How often to look for jobs that have come due or were queued by another process. */
const LOOK_EVERY_MS = 1000;
/** A lasting fault is met at every look, and the log may be on the disk that is full. */
const WARN_AGAIN_MS = 600_000;

/** Keeps running every owner's due jobs until the context closes. Start it with `context.use(jobLoop)`. */
export function jobLoop(context: Context): { close(): void } {
  const runner = context.use(jobRunner);
  const lastServed = new Map<Lane, string>();
  let planned: ReturnType<typeof setTimeout> | undefined;

  /** Owners take turns, so that one person's import does not hold up another's save. */
  function startOne(lane: Lane, due: Job[]): void {
    const owners = due.map(({ owner }) => owner).sort();
    const owner = owners.find((other) => other > (lastServed.get(lane) ?? "")) ?? owners[0];
    lastServed.set(lane, owner);
    runner.run(due.find((job) => job.owner === owner)!).then(plan, report);
  }

  function look(): void {
    planned = undefined;
    try {
      runner.recover();
      const due = dueJobs(context.db, context.now().getTime()).filter(({ kind }) => kind in JOB_KINDS);
      const open = [...Map.groupBy(due, ({ kind }) => JOB_KINDS[kind].lane)].filter(([lane]) => runner.hasRoom(lane));
      // One job a lane each time round leaves the thread free to answer requests in between.
      for (const [lane, jobs] of open) startOne(lane, jobs);
      if (open.length) plan();
    } catch (error) {
      report(error);
    }
  }

  function plan(): void {
    if (!runner.closed && !resting) planned ??= setTimeout(look, 1);
  }

  // After a fault of the queue itself, such as a full disk, wait for the next regular look.
  let resting = false;
  let warned = { message: "", at: 0 };
  function report(error: unknown): void {
    resting = true;
    const [message, at] = [messageOf(error), context.now().getTime()];
    if (runner.closed || (message === warned.message && at - warned.at < WARN_AGAIN_MS)) return;
    warned = { message, at };
    context.warn(message);
  }

  const timer = setInterval(() => {
    resting = false;
    plan();
  }, LOOK_EVERY_MS);
  context.use(jobBell).addEventListener("work", plan);
  plan();
  return {
    close(): void {
      clearInterval(timer);
      clearTimeout(planned);
    },
  };
}
