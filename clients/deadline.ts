import { TascaError } from "../model/errors.ts";

export interface Deadline {
  ms: number;
  /** The message of the `timed_out` error. */
  late: string;
  signal?: AbortSignal;
}

/** The result of `work`, unless time runs out or `signal` aborts first. Stopping the work is the caller's job. */
export function withDeadline<Result>(work: Promise<Result>, { ms, late, signal }: Deadline): Promise<Result> {
  const { promise, resolve, reject } = Promise.withResolvers<Result>();
  const timer = setTimeout(() => reject(new TascaError("timed_out", late)), ms);
  const abort = (): void => reject(signal?.reason);
  if (signal?.aborted) abort();
  signal?.addEventListener("abort", abort, { once: true });
  work.then(resolve, reject);
  return promise.finally(() => {
    clearTimeout(timer);
    signal?.removeEventListener("abort", abort);
  });
}
