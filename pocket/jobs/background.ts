import type { Job } from "../../model/job.ts";
import type { Context, Pocket } from "../context.ts";
import type { ItemEvent } from "../events.ts";

/** Jobs in one lane share a limit on how many run at once, so slow work of one sort never holds up another. */
export type Lane = "images" | "network" | "titles" | "housekeeping" | "transfers";

/** What a job returns to be put off without a fault, such as when it has more to do or its host needs a rest. */
export interface Later {
  afterMs: number;
}

/** A job may run twice after a crash, so it must be safe to repeat. It fails by throwing. */
export type RunJob = (pocket: Pocket, job: Job) => Promise<Later | void> | Later | void;

export interface JobKind {
  lane: Lane;
  /** The item has no content until this job is done, so the item shows the job's faults as its own. */
  fillsItem?: boolean;
  /** A passing fault is retried for as long as it lasts. */
  patient?: boolean;
  module(): Promise<{ run: RunJob }>;
}

/** Work that the server repeats. */
export interface Chore {
  name: string;
  everyMs: number;
  module(): Promise<{ run(context: Context): Promise<void> | void }>;
}

/** Runs inside the transaction that caused the event, so it must be quick: it queues a job for anything slow. */
export type Listener = (pocket: Pocket, event: ItemEvent) => void;

/** What one feature does by itself. Its code is imported only when there is work for it. */
export interface Background {
  jobs?: Record<string, JobKind>;
  chores?: Chore[];
  listeners?: Listener[];
}
