import { once } from "node:events";
import { clearTimeout, setTimeout } from "node:timers";
import { Worker } from "node:worker_threads";
import { withDeadline } from "../../clients/deadline.ts";
import { Turns } from "../../clients/turns.ts";
import { TascaError } from "../../model/errors.ts";
import type { FeedOutcome, FeedReading, FeedTask } from "./worker.ts";

const TIME_LIMIT_MS = 90_000;
const IDLE_MS = 20_000;

/** Parses feeds one at a time in a worker, which is let go when idle. */
class FeedReader {
  readonly #turns = new Turns(1);
  readonly #closing = new AbortController();
  #worker?: Worker;
  #idle?: ReturnType<typeof setTimeout>;

  /** Aborts when the context closes. */
  get signal(): AbortSignal {
    return this.#closing.signal;
  }

  async read(task: FeedTask): Promise<FeedReading> {
    const outcome = await this.#turns.take(() => this.#ask(task));
    if ("fault" in outcome) throw new TascaError("bad_reply", outcome.fault);
    return outcome;
  }

  async close(): Promise<void> {
    this.#closing.abort();
    await this.#stop();
  }

  async #ask(task: FeedTask): Promise<FeedOutcome> {
    this.signal.throwIfAborted();
    clearTimeout(this.#idle);
    const worker = this.#worker ??= new Worker(new URL("./worker.ts", import.meta.url));
    const late = `The feed took more than ${TIME_LIMIT_MS / 1000} s to read.`;
    try {
      const answer = withDeadline(once(worker, "message"), { ms: TIME_LIMIT_MS, late, signal: this.signal });
      worker.postMessage(task);
      const [outcome] = await answer;
      this.#idle = setTimeout(() => this.#stop(), IDLE_MS);
      return outcome;
    } catch (error) {
      await this.#stop();
      throw error;
    }
  }

  async #stop(): Promise<void> {
    clearTimeout(this.#idle);
    const stopping = this.#worker;
    this.#worker = undefined;
    await stopping?.terminate();
  }
}

export function feedReader(): FeedReader {
  return new FeedReader();
}
