import { parentPort, Worker } from "node:worker_threads";
import { type ErrorCode, messageOf, TascaError } from "../model/errors.ts";

type Calls = Record<string, (argument: never) => unknown>;
/** An error loses its class on the way out of a worker, so it travels as data. */
type Answer = { value: unknown } | { message: string; code?: ErrorCode };

/** In a worker: answers `callWorker`. */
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

/** Calls one function in a worker that is started for it, and whose memory is given back straight afterwards. */
export async function callWorker<Offered extends Calls, Name extends keyof Offered = keyof Offered>(
  module: URL,
  name: Name,
  argument: Parameters<Offered[Name]>[0],
): Promise<Awaited<ReturnType<Offered[Name]>>> {
  // Left alone, the space for new objects grows to a hundred megabytes.
  const worker = new Worker(module, { resourceLimits: { maxYoungGenerationSizeMb: 8 } });
  const answer = await new Promise<Answer>((resolve) => {
    const stopped = (cause: unknown): void =>
      resolve({ code: "unavailable", message: `A worker stopped (${messageOf(cause)}). Try again.` });
    worker.on("message", resolve).on("error", stopped).on("exit", stopped).postMessage({ name, argument });
  });
  await worker.terminate();
  if ("value" in answer) return answer.value as Awaited<ReturnType<Offered[Name]>>;
  throw answer.code ? new TascaError(answer.code, answer.message) : new Error(answer.message);
}
