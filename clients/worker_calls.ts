import { parentPort, Worker } from "node:worker_threads";
import { type ErrorCode, messageOf, TascaError } from "../model/errors.ts";

export type Calls = Record<string, (argument: never) => unknown>;
/** An error loses its class on the way out of a worker, so it travels as data. */
type Answer = { value: unknown } | { message: string; code?: ErrorCode };

/** In a worker: answers the calls of the `WorkerCalls` that started it. */
export function answerCalls(calls: Calls): void {
  parentPort?.on("message", async ({ name, argument }: { name: string; argument: never }) => {
    let answer: Answer;
    try {
      answer = { value: await calls[name](argument) };
    } catch (error) {
      answer = { message: messageOf(error), code: error instanceof TascaError ? error.code : undefined };
    }
    parentPort?.postMessage(answer);
  });
}

/** A worker for one task, whose functions are called one at a time. Declare it with `await using`. */
export class WorkerCalls<Offered extends Calls> implements AsyncDisposable {
  readonly #worker: Worker;
  #fault?: TascaError;
  #reject?: (error: TascaError) => void;

  constructor(module: URL) {
    const stop = (cause: unknown): void => {
      this.#fault ??= new TascaError("unavailable", `A worker stopped (${messageOf(cause)}). Try again.`, { cause });
      this.#reject?.(this.#fault);
    };
    // Left alone, the space for new objects grows to a hundred megabytes.
    this.#worker = new Worker(module, { resourceLimits: { maxYoungGenerationSizeMb: 8 } }).on("error", stop).on(
      "exit",
      stop,
    );
  }

  async call<Name extends keyof Offered>(
    name: Name,
    argument: Parameters<Offered[Name]>[0],
  ): Promise<Awaited<ReturnType<Offered[Name]>>> {
    if (this.#fault) throw this.#fault;
    const answer = await new Promise<Answer>((resolve, reject) => {
      this.#reject = reject;
      this.#worker.once("message", resolve).postMessage({ name, argument });
    });
    if ("value" in answer) return answer.value as Awaited<ReturnType<Offered[Name]>>;
    throw answer.code ? new TascaError(answer.code, answer.message) : new Error(answer.message);
  }

  /** Whether the worker keeps a program that has nothing else to do from ending. */
  holdProgram(hold: boolean): void {
    this.#worker[hold ? "ref" : "unref"]();
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.#worker.terminate();
  }
}
