import { TascaError } from "../../model/errors.ts";
import type { Missing, Recommendations } from "../../model/recommendation.ts";
import { within } from "../anime/patience.ts";
import type { Pocket } from "../context.ts";

/** Work that fills a cache. It gives what it could not reach, if anything. */
type Errand = Promise<Missing | null>;

function underWay(): Map<string, Errand> {
  return new Map();
}

/**
 * Starts `work`, unless the same is under way, and waits a while for it. So a page can show what is cached and ask
 * again, without asking a slow service twice.
 */
export async function runErrand(
  pocket: Pocket,
  name: string,
  work: () => Errand,
  patienceMs?: number,
): Promise<Omit<Recommendations, "items">> {
  const [errands, key] = [pocket.use(underWay), `${pocket.owner} ${name}`];
  const errand = errands.getOrInsertComputed(key, work);
  const forget = (): void => void (errands.get(key) === errand && errands.delete(key));
  // A failure is kept until someone has heard of it. Otherwise a page that keeps asking would start it for ever.
  errand.then((missing) => missing || forget(), forget);
  if (patienceMs === 0 || !await within(errand, patienceMs)) return { pending: true, missing: null };
  forget();
  return { pending: false, missing: await errand };
}

export function missingFrom(service: Missing["service"], error: unknown): Missing {
  if (error instanceof TascaError) return { service, message: error.message };
  throw error;
}
