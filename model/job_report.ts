import type { Job } from "./job.ts";

/** The queued jobs of one kind. */
export interface WaitingJobs {
  kind: string;
  count: number;
  /** How many of them are not due yet. */
  put_off: number;
  /** When the first is due, in milliseconds since 1970. */
  next_at: number;
  /** The commonest faults that put them off. */
  reasons: string[];
}

export interface FailedJob extends Pick<Job, "id" | "kind" | "item_id" | "error"> {
  /** Its item's title. */
  title: string | null;
}
