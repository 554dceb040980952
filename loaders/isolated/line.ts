import type { MessagePort } from "node:worker_threads";
import type { Attempt } from "../../model/document.ts";
import { type ErrorCode, messageOf, TascaError } from "../../model/errors.ts";
import { type FailureDetails, LoadFailure } from "../loader.ts";
import { LoaderError } from "../loader_error.ts";
import { PageError } from "../web/page_error.ts";

export type Offer = Record<string, (argument: never) => Promise<unknown>>;

/** An error loses its class between threads, so it travels as data. */
interface Fault {
  message: string;
  code?: ErrorCode;
  retryAfterMs?: number;
  failure?: FailureDetails;
  chain?: { url: string; attempts: Attempt[] };
}

type Message = { id: number } & ({ name: string; argument: never } | { value: unknown } | { fault: Fault });

/** Lets two threads call each other's functions, several at a time. Gives the other side's. */
export function openLine<Theirs extends Offer>(port: MessagePort, ours: Offer): Theirs {
  const waiting = new Map<number, PromiseWithResolvers<unknown>>();
  let lastId = 0;
  port.on("message", async (message: Message) => {
    const { id } = message;
    if ("name" in message) {
      const answer = await ours[message.name](message.argument).then(
        (value) => ({ value }),
        (error) => ({ fault: faultOf(error) }),
      );
      return port.postMessage({ id, ...answer });
    }
    if ("value" in message) waiting.get(id)?.resolve(message.value);
    else waiting.get(id)?.reject(errorOf(message.fault));
    waiting.delete(id);
  });
  const call = (name: string, argument: unknown): Promise<unknown> => {
    waiting.set(++lastId, Promise.withResolvers());
    port.postMessage({ id: lastId, name, argument });
    return waiting.get(lastId)!.promise;
  };
  return new Proxy({} as Theirs, { get: (_, name: string) => (argument: unknown) => call(name, argument) });
}

function faultOf(error: unknown): Fault {
  if (!(error instanceof TascaError)) return { message: messageOf(error) };
  const fault = { message: error.message, code: error.code, retryAfterMs: error.retryAfterMs };
  if (error instanceof LoaderError) return { ...fault, chain: { url: error.url, attempts: error.attempts } };
  if (error instanceof PageError) return { ...fault, failure: { known: error.preview } };
  return error instanceof LoadFailure ? { ...fault, failure: { known: error.known, definite: error.definite } } : fault;
}

function errorOf({ message, code, retryAfterMs, failure, chain }: Fault): Error {
  if (!code) return new Error(message);
  if (failure) return new LoadFailure(code, message, { ...failure, retryAfterMs });
  const error = new TascaError(code, message, { retryAfterMs });
  return chain ? new LoaderError(chain.url, chain.attempts, error) : error;
}
