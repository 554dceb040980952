import { findItem, updateItem } from "../../store/items.ts";
import { findJob, retryJob } from "../../store/jobs.ts";
import type { Pocket } from "../context.ts";
import { JOB_KINDS } from "../jobs/registry.ts";
import { inSlices } from "../slices.ts";

/** Makes these jobs due now, and returns how many there were. An item that showed a job's fault is pending again. */
export async function retryJobs(pocket: Pocket, ids: number[]): Promise<number> {
  let count = 0;
  await inSlices(pocket, ids, (id) => {
    const job = findJob(pocket, id);
    if (!job || !retryJob(pocket, id)) return;
    count++;
    const item = job.item_id && JOB_KINDS[job.kind]?.fillsItem ? findItem(pocket, job.item_id) : undefined;
    if (item && item.state !== "ready") updateItem(pocket, item.id, { state: "pending", error: null });
  });
  return count;
}
