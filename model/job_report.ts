import type { Job } from "./job.ts";

/** The queued jobs of one kind. */
export interface WaitingJobs {
  kind: string;
  count: number;
  /** How many of them are not due yet. */
  put_off: number;
  /** When the first is due, in milliseconds since 1970. */
  next_at: number;
  /** An example of each of the commonest sorts of fault that put them off. */
  reasons: { code: Job["error_code"]; error: string }[];
}

export interface FailedJob extends Pick<Job, "id" | "kind" | "item_id" | "error"> {
  /** Its item's title. */
  title: string | null;
}
