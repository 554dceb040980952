import { TascaError } from "../../model/errors.ts";
import type { Context } from "../context.ts";

const WINDOW_MS = 15 * 60_000;
/** The first stops guessing at one account. The others are higher, so that one guesser cannot easily lock others out. */
const MOST_FAILURES = { pair: 5, address: 60, account: 60 };
const MOST_TRACKED = 50_000;

const failures = (): Map<string, { count: number; since: number }> => new Map();

/** Runs a try at a password or an invitation, unless too many have failed lately. A try fails by throwing. */
export async function limited<Result>(
  context: Context,
  address: string,
  account: string,
  attempt: () => Promise<Result>,
): Promise<Result> {
  const [tracked, now] = [context.use(failures), context.now().getTime()];
  // Entries are in order of age, so the expired ones are at the front.
  for (const [key, { since }] of tracked) {
    if (now - since < WINDOW_MS && tracked.size < MOST_TRACKED) break;
    tracked.delete(key);
  }
  const who = account.trim().toLowerCase();
  const counters = Object.entries({ pair: `${address} ${who}`, address, account: who }).map(([kind, key]) => ({
    most: MOST_FAILURES[kind as keyof typeof MOST_FAILURES],
    entry: tracked.getOrInsert(`${kind} ${key}`, { count: 0, since: now }),
  }));
  const spent = counters.find(({ most, entry }) => entry.count >= most);
  if (spent) {
    const retryAfterMs = spent.entry.since + WINDOW_MS - now;
    throw new TascaError("rate_limited", "Too many tries. Wait a quarter of an hour, then try again.", {
      retryAfterMs,
    });
  }
  // Counted first and given back on success, so that many tries at once cannot all get in under the limit.
  for (const { entry } of counters) entry.count++;
  const result = await attempt();
  for (const { entry } of counters) entry.count--;
  return result;
}
