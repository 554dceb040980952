import { TascaError } from "../../model/errors.ts";
import type { Results, Task } from "./messages.ts";
import { type WorkerOptions, WorkerProcess } from "./worker_process.ts";

export interface PoolOptions extends WorkerOptions {
  size: number;
  /** A worker that has had no task for this long is ended. */
  idleMs: number;
}

/** Hands tasks to worker processes, first come first served. Workers start on demand and end when idle. */
export class Pool {
  readonly #options: PoolOptions;
  readonly #workers = new Set<WorkerProcess>();
  readonly #idle: { worker: WorkerProcess; timer: ReturnType<typeof setTimeout> }[] = [];
  readonly #waiting = new Set<() => void>();
  readonly #closing = new AbortController();
  #busy = 0;

  constructor(options: PoolOptions) {
    this.#options = options;
  }

  async run<Kind extends keyof Results>(task: Task<Kind>, cancel?: AbortSignal): Promise<Results[Kind]> {
    const signal = AbortSignal.any([this.#closing.signal, ...cancel ? [cancel] : []]);
    await this.#turn(signal);
    let worker: WorkerProcess | undefined;
    try {
      signal.throwIfAborted();
      worker = this.#take();
      return await worker.run(task, signal);
    } finally {
      if (worker?.usable) this.#rest(worker);
      this.#passTurn();
    }
  }

  /** Fails the tasks in hand and waits for every process to go. */
  async close(): Promise<void> {
    this.#closing.abort(new TascaError("unavailable", "Tasca stopped before the image was read."));
    for (const { timer } of this.#idle.splice(0)) clearTimeout(timer);
    for (const worker of this.#workers) worker.stop();
    await Promise.all([...this.#workers].map((worker) => worker.ended));
  }

  #turn(signal: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const leave = (): void => {
        this.#waiting.delete(begin);
        reject(signal.reason);
      };
      const begin = (): void => {
        signal.removeEventListener("abort", leave);
        this.#waiting.delete(begin);
        this.#busy++;
        resolve();
      };
      if (this.#busy < this.#options.size) return begin();
      this.#waiting.add(begin);
      signal.addEventListener("abort", leave);
    });
  }

  #passTurn(): void {
    this.#busy--;
    const [next] = this.#waiting;
    next?.();
  }

  /** The worker that rested last, so that under a light load the others time out. */
  #take(): WorkerProcess {
    for (let idle; (idle = this.#idle.pop());) {
      clearTimeout(idle.timer);
      if (idle.worker.usable) return idle.worker;
    }
    const worker = new WorkerProcess(this.#options);
    this.#workers.add(worker);
    worker.ended.then(() => this.#workers.delete(worker));
    return worker;
  }

  #rest(worker: WorkerProcess): void {
    const timer = setTimeout(() => worker.stop(), this.#options.idleMs);
    Deno.unrefTimer(timer);
    this.#idle.push({ worker, timer });
  }
}
