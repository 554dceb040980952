import { AsyncLocalStorage } from "node:async_hooks";

const counters = new AsyncLocalStorage<() => number>();

/** Lets the navigation count the visitor's invitations during `work`. A reply with no navigation counts nothing. */
export function countingInvitations<Result>(count: () => number, work: () => Result): Result {
  return counters.run(count, work);
}

export function waitingInvitations(): number {
  return counters.getStore()?.() ?? 0;
}
