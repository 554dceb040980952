import { TascaError } from "../model/errors.ts";
import { type Deadline, withDeadline } from "./deadline.ts";
import { Turns } from "./turns.ts";
import { type Calls, WorkerCalls } from "./worker_calls.ts";

/**
 * A worker that takes calls in turn. It starts on first use, is replaced after a fault, ends when it has been idle
 * for `idleMs`, and never keeps a finished program alive.
 */
export class KeptWorker<Offered extends Calls> {
  readonly #turns = new Turns(1);
  #closing = new AbortController();
  #worker?: WorkerCalls<Offered>;
  #idle?: ReturnType<typeof setTimeout>;

  constructor(readonly module: URL, readonly idleMs: number) {}

  /** Aborts at the next `close`. */
  get signal(): AbortSignal {
    return this.#closing.signal;
  }

  /** The time limit runs from when the call's turn comes. */
  call<Name extends keyof Offered>(
    name: Name,
    argument: Parameters<Offered[Name]>[0],
    limit: Omit<Deadline, "signal">,
  ): Promise<Awaited<ReturnType<Offered[Name]>>> {
    const { signal } = this;
    return this.#turns.take(async (): Promise<Awaited<ReturnType<Offered[Name]>>> => {
      signal.throwIfAborted();
      clearTimeout(this.#idle);
      const worker = this.#worker ??= new WorkerCalls<Offered>(this.module);
      worker.holdProgram(true);
      try {
        const answer = await withDeadline(worker.call(name, argument), { ...limit, signal });
        worker.holdProgram(false);
        this.#idle = setTimeout(() => this.#stop(), this.idleMs);
        Deno.unrefTimer(this.#idle);
        return answer;
      } catch (error) {
        await this.#stop();
        throw error;
      }
    });
  }

  /** Stops the worker at once, failing the calls in hand. A later call starts another. */
  async close(): Promise<void> {
    this.#closing.abort(new TascaError("unavailable", "Tasca stopped before this was read."));
    this.#closing = new AbortController();
    await this.#stop();
  }

  async #stop(): Promise<void> {
    clearTimeout(this.#idle);
    const stopping = this.#worker;
    this.#worker = undefined;
    await stopping?.[Symbol.asyncDispose]();
  }
}
