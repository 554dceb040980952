import { Worker } from "node:worker_threads";

const IDLE_MS = 15_000;

/** The site workers that are between loads. Starting one holds up the main thread for longer than a page takes. */
export class SpareWorkers {
  readonly #idle = new Map<Worker, ReturnType<typeof setTimeout>>();
  #closed = false;

  /** The worker that rested last, so that under a light load the others time out. */
  take(): Worker {
    const worker = [...this.#idle.keys()].at(-1) ?? this.#start();
    this.#forget(worker);
    worker.ref();
    return worker;
  }

  /** Keeps a worker for the next load, without keeping a finished program alive. */
  async rest(worker: Worker): Promise<void> {
    if (this.#closed) return await this.#stop(worker);
    const timer = setTimeout(() => this.#stop(worker), IDLE_MS);
    Deno.unrefTimer(timer);
    worker.unref();
    this.#idle.set(worker, timer);
  }

  async close(): Promise<void> {
    this.#closed = true;
    await Promise.all([...this.#idle.keys()].map((worker) => this.#stop(worker)));
  }

  #start(): Worker {
    const worker = new Worker(new URL("./worker.ts", import.meta.url));
    return worker.on("error", () => this.#forget(worker)).on("exit", () => this.#forget(worker));
  }

  async #stop(worker: Worker): Promise<void> {
    this.#forget(worker);
    await worker.terminate();
  }

  #forget(worker: Worker): void {
    clearTimeout(this.#idle.get(worker));
    this.#idle.delete(worker);
  }
}
