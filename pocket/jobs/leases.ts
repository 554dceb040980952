import { hostname } from "node:os";
import { isAlive } from "../../clients/worker_processes.ts";
import { messageOf } from "../../model/errors.ts";
import type { Job } from "../../model/job.ts";
import { leaseJob, listLeases, releaseLeases, renewLeases } from "../../store/jobs.ts";
import type { Context } from "../context.ts";

const LEASE_MS = 45_000;
const RENEW_MS = 10_000;

/** This process's hold on the jobs that it runs. A hold that is not renewed runs out, and the job is run again. */
export class Leases {
  readonly holder = `${hostname()} ${Deno.pid} ${crypto.randomUUID()}`;
  readonly #context: Context;
  readonly #timer = setInterval(() => this.#renew(), RENEW_MS);

  constructor(context: Context) {
    this.#context = context;
    Deno.unrefTimer(this.#timer);
  }

  take(id: number): Job | undefined {
    return leaseJob(this.#context.db, id, this.holder, this.#expiry());
  }

  /** Frees the jobs of a process that has died, or has stopped renewing. */
  freeAbandoned(): void {
    const { db, now } = this.#context;
    for (const { holder, until } of listLeases(db)) {
      if (holder === this.holder) continue;
      if (until < now().getTime() || hasDied(holder)) releaseLeases(db, holder, { orderly: false });
    }
  }

  close(): void {
    clearInterval(this.#timer);
    releaseLeases(this.#context.db, this.holder, { orderly: true });
  }

  #renew(): void {
    const { db, warn } = this.#context;
    try {
      if (listLeases(db).some(({ holder }) => holder === this.holder)) renewLeases(db, this.holder, this.#expiry());
    } catch (error) {
      warn(messageOf(error));
    }
  }

  #expiry(): number {
    return this.#context.now().getTime() + LEASE_MS;
  }
}

/** Knowing this lets a batch resume straight after a crash, without waiting for the lease to run out. */
function hasDied(holder: string): boolean {
  const [host, pid] = holder.split(" ");
  return host === hostname() && !isAlive(Number(pid));
}
