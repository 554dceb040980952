/** Waits for `work` at most `ms`, or with none for as long as it takes. Returns whether it ended. The work goes on. */
export async function within(work: Promise<unknown>, ms?: number): Promise<boolean> {
  const { promise: timeUp, resolve } = Promise.withResolvers<boolean>();
  const timer = ms === undefined ? undefined : setTimeout(resolve, ms, false);
  return await Promise.race([work.then(() => true), timeUp]).finally(() => clearTimeout(timer));
}
