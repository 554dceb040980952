import { insertJob, type NewJob } from "../../store/jobs.ts";
import type { Pocket } from "../context.ts";

/** Fires `work` when a job is queued in this process, so that a runner need not wait for its next look. */
export function jobBell(): EventTarget {
  return new EventTarget();
}

/** Queues a job. Inside a transaction, the job exists exactly if the change that needs it does. */
export function enqueue(pocket: Pocket, job: NewJob): void {
  insertJob(pocket, job);
  pocket.use(jobBell).dispatchEvent(new Event("work"));
}
