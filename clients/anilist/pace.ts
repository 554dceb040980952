import { TascaError } from "../../model/errors.ts";
import type { Reply } from "../http/reply.ts";

const WINDOW_MS = 60_000;
/** AniList's allowance while it is "degraded", assumed until a reply states one. */
const ASSUMED_LIMIT = 30;
const MARGIN = 1.05;
/** A longer wait is better spent in the job table than in someone's terminal. */
const LONGEST_WAIT_MS = 25_000;

/** Decides when the next request may leave, from the rate headers of the replies so far. */
export class Pace {
  readonly #now: () => number;
  #nextAt = 0;
  #last?: { at: number; remaining: number };
  #pause?: { until: number; error: TascaError };

  constructor(now: () => number) {
    this.#now = now;
  }

  /** How long to wait before asking. Throws while AniList should be left alone. */
  waitMs(): number {
    const now = this.#now();
    if (this.#pause && this.#pause.until > now) {
      const { code, message } = this.#pause.error;
      throw new TascaError(code, message, { retryAfterMs: this.#pause.until - now });
    }
    const wait = Math.max(0, this.#nextAt - now);
    if (wait <= LONGEST_WAIT_MS) return wait;
    throw new TascaError("rate_limited", "AniList's allowance for this minute is used up.", { retryAfterMs: wait });
  }

  /** Takes note of the reply to a request that held `parts` searches. */
  heard({ headers }: Reply, parts: number): void {
    const at = this.#now();
    const limit = Number(headers.get("x-ratelimit-limit")) || ASSUMED_LIMIT;
    const remaining = Number.parseInt(headers.get("x-ratelimit-remaining") ?? "");
    // AniList may charge for each search in a request, which shows only in how far the allowance fell.
    const before = this.#last && at - this.#last.at < WINDOW_MS ? this.#last.remaining : limit;
    const cost = Math.min(Math.max(1, before - remaining || 1), parts);
    const reset = Number(headers.get("x-ratelimit-reset")) * 1000;
    const refilledAt = reset > at ? Math.min(reset, at + WINDOW_MS) : at + WINDOW_MS;
    this.#nextAt = remaining < cost ? refilledAt : at + cost * MARGIN * WINDOW_MS / limit;
    this.#last = { at, remaining };
  }

  /** Answers every request with `error`, unsent, for a while. Returns it with that wait. */
  pause(error: TascaError, ms: number): TascaError {
    this.#pause = { until: this.#now() + ms, error };
    this.#nextAt = 0;
    return new TascaError(error.code, error.message, { cause: error, retryAfterMs: ms });
  }
}
