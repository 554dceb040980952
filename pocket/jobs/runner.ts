import { availableParallelism } from "node:os";
import { TascaError } from "../../model/errors.ts";
import type { Job } from "../../model/job.ts";
import { findItem, updateItem } from "../../store/items.ts";
import { completeJob, type Setback, setJobBack, wakeOfflineJobs } from "../../store/jobs.ts";
import type { Context, Pocket } from "../context.ts";
import type { Lane } from "./background.ts";
import { Leases } from "./leases.ts";
import { JOB_KINDS } from "./registry.ts";
import { setbackFor } from "./setback.ts";

/** A job that was started this often without ever ending is taken to be what kills the process. */
const MOST_STARTS = 12;

/** Runs jobs, within each lane's limit. The server's loop and the CLI's waiting both go through it. */
export class Runner {
  readonly #context: Context;
  readonly #leases: Leases;
  readonly #running = new Map<Lane, number>();
  readonly #waiting = new Map<Lane, (() => void)[]>();
  /** How jobs ended, where that could not be written down at the time, as on a full disk. */
  readonly #unrecorded = new Set<() => void>();
  #closed = false;
  #lastEndedAt?: number;

  constructor(context: Context) {
    this.#context = context;
    this.#leases = new Leases(context);
    if (!context.offline) wakeOfflineJobs(context.db, context.now().getTime());
  }

  get closed(): boolean {
    return this.#closed;
  }

  /** When the last job ended, if any has run and none is running. */
  get idleSince(): number | undefined {
    return this.#running.values().some(Boolean) ? undefined : this.#lastEndedAt;
  }

  hasRoom(lane: Lane): boolean {
    // Twice the workers, so that each has its next image ready.
    const images = 2 * (this.#context.config.ocr.workers ?? Math.min(availableParallelism(), 4));
    // Titles are many at once because searches that start together share one request to AniList.
    const widths: Record<Lane, number> = { images, network: 6, titles: 24, housekeeping: 2, transfers: 2 };
    return (this.#running.get(lane) ?? 0) < widths[lane];
  }

  /** Runs a queued job when its lane has room, unless it has been taken by then. With room, it is taken at once. */
  async run({ id, kind }: Job): Promise<void> {
    const { lane } = JOB_KINDS[kind];
    while (!this.hasRoom(lane)) {
      await new Promise<void>((wake) => this.#waiting.set(lane, [...this.#waiting.get(lane) ?? [], wake]));
    }
    this.#running.set(lane, (this.#running.get(lane) ?? 0) + 1);
    try {
      const job = this.#closed ? undefined : this.#leases.take(id);
      if (job) await this.#attempt(this.#context.pocket(job.owner), job);
    } finally {
      this.#running.set(lane, this.#running.get(lane)! - 1);
      this.#lastEndedAt = this.#context.now().getTime();
      this.#waiting.get(lane)?.shift()?.();
    }
  }

  /** Frees the jobs that count as running although nothing runs them, here or in another process. */
  recover(): void {
    for (const record of this.#unrecorded) this.#record(record);
    this.#leases.freeAbandoned();
  }

  /** Hands unfinished jobs back to the queue, to be resumed by the next run. */
  close(): void {
    this.#closed = true;
    this.#leases.close();
  }

  async #attempt(pocket: Pocket, job: Job): Promise<void> {
    const kind = JOB_KINDS[job.kind];
    try {
      if (job.attempts > MOST_STARTS && !kind.patient) {
        throw new TascaError("unsupported", "Tasca stopped each time that it worked on this.");
      }
      const later = await (await kind.module()).run(pocket, job);
      if (this.#closed) return;
      if (!later) return completeJob(pocket.db, job.id, this.#leases.holder);
      const retryAt = pocket.now().getTime() + later.afterMs;
      setJobBack(pocket.db, job.id, this.#leases.holder, { error: null, code: null, retryAt, counts: false });
    } catch (error) {
      if (this.#closed) return;
      if (!(error instanceof TascaError)) {
        pocket.warn(`A "${job.kind}" job failed: ${(error as Error)?.stack ?? error}`);
      }
      const setback = setbackFor(error, job, { now: pocket.now().getTime(), patient: kind.patient });
      this.#record(() =>
        pocket.db.transaction(() => {
          setJobBack(pocket.db, job.id, this.#leases.holder, setback);
          if (kind.fillsItem && job.item_id) showOnItem(pocket, job.item_id, setback);
        })
      );
    }
  }

  #record(write: () => void): void {
    this.#unrecorded.add(write);
    write();
    this.#unrecorded.delete(write);
  }
}

/** An item that already has content stays ready: only the reason is added. */
function showOnItem(pocket: Pocket, id: string, { error, retryAt }: Setback): void {
  const item = findItem(pocket, id);
  if (!item) return;
  const hasContent = item.state === "ready" || item.text !== "";
  updateItem(pocket, id, { error, state: hasContent ? "ready" : retryAt === null ? "failed" : "waiting" });
}

export function jobRunner(context: Context): Runner {
  return new Runner(context);
}
