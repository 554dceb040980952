import { setTimeout as sleep } from "node:timers/promises";
import type { Job } from "../../model/job.ts";
import { jobsFlowingFrom } from "../../store/jobs.ts";
import type { Pocket } from "../context.ts";
import { JOB_KINDS } from "./registry.ts";
import { jobRunner } from "./runner.ts";

const POLL_MS = 100;
/** A job that was only put off, and for less than this, is worth waiting for. */
const SHORT_WAIT_MS = 30_000;

/**
 * Does the work that flows from an item, here and now, or waits while another process does it. Jobs that must wait
 * for a retry stay in the queue.
 */
export async function finishJobs(
  pocket: Pocket,
  itemId: string,
  wanted: (job: Job) => boolean = () => true,
): Promise<void> {
  const runner = pocket.use(jobRunner);
  while (!runner.closed) {
    const now = pocket.now().getTime();
    const jobs = jobsFlowingFrom(pocket, itemId).filter((job) => job.kind in JOB_KINDS && wanted(job));
    const queued = jobs.filter((job) => job.state === "queued");
    const due = queued.filter((job) => job.run_at <= now);
    if (due.length) {
      await Promise.all(due.map((job) => runner.run(job)));
    } else if (
      jobs.some((job) => job.state === "running") ||
      queued.some((job) => !job.error && job.run_at < now + SHORT_WAIT_MS)
    ) {
      runner.recover();
      await sleep(POLL_MS);
    } else return;
  }
}
