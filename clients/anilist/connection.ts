import { setTimeout as sleep } from "node:timers/promises";
import { z } from "zod";
import { TascaError } from "../../model/errors.ts";
import type { Http } from "../http/client.ts";
import type { Reply } from "../http/reply.ts";
import { Pace } from "./pace.ts";

/** AniList refuses requests that have no referer. Any value passes. */
const REFERER = "https://tasca.invalid/";
const TIMEOUT_MS = 15_000;
const LOCKOUT_MS = 60_000;
const DISABLED_PAUSE_MS = 300_000;
const FAULT_PAUSE_MS = 2_000;
const DISABLED = /temporarily disabled/i;
const TOO_COMPLEX = /query complexity/i;

const Envelope = z.object({
  data: z.unknown().optional(),
  errors: z.array(z.object({ message: z.string().default(""), status: z.number().optional() })).nullish(),
});

export interface Operation {
  query: string;
  variables: Record<string, unknown>;
  /** How many searches it holds. */
  parts?: number;
}

/** Sends GraphQL operations to AniList one at a time, no faster than it allows. */
export class Connection {
  readonly #http: Http;
  readonly #url: string;
  readonly #pace: Pace;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(http: Http, url: string, now: () => number) {
    this.#http = http.allowing(url);
    this.#url = url;
    this.#pace = new Pace(now);
  }

  /**
   * The operation's `data`. It is composed only when its turn comes, so that it can take in what was asked meanwhile.
   * Throws `not_found` for a missing entry, and `too_large` for an operation over the complexity cap.
   */
  send<Data>(compose: () => Operation, schema: z.ZodType<Data>): Promise<Data> {
    const result = this.#queue.then(async () => {
      const wait = this.#pace.waitMs();
      if (!this.#http.offline) await sleep(wait);
      const parsed = schema.safeParse(await this.#exchange(compose()));
      if (parsed.success) return parsed.data;
      throw new TascaError("bad_reply", "AniList sent an unexpected reply.", { cause: parsed.error });
    });
    this.#queue = result.catch(() => {});
    return result;
  }

  async #exchange({ query, variables, parts = 1 }: Operation): Promise<unknown> {
    try {
      const reply = await this.#http.request(this.#url, {
        json: { query, variables },
        headers: { accept: "application/json", referer: REFERER },
        timeoutMs: TIMEOUT_MS,
      });
      this.#pace.heard(reply, parts);
      return dataOf(reply);
    } catch (error) {
      if (!(error instanceof TascaError) || ["offline", "not_found", "too_large"].includes(error.code)) throw error;
      // Without a pause, a folder of screenshots would sit out one time-out after another.
      throw this.#pace.pause(error, error.retryAfterMs ?? (error.code === "timed_out" ? LOCKOUT_MS : FAULT_PAUSE_MS));
    }
  }
}

function dataOf(reply: Reply): unknown {
  if (reply.status === 429) {
    throw new TascaError("rate_limited", "AniList asks for fewer requests.", {
      retryAfterMs: reply.retryAfterMs ?? LOCKOUT_MS,
    });
  }
  if (reply.status >= 500) reply.orThrow();
  const { data, errors } = reply.json(Envelope);
  const [error] = errors ?? [];
  if (!error && reply.ok) return data;
  const message = error?.message ?? `HTTP ${reply.status}`;
  if (DISABLED.test(message)) throw new TascaError("unavailable", message, { retryAfterMs: DISABLED_PAUSE_MS });
  if (TOO_COMPLEX.test(message)) throw new TascaError("too_large", `AniList refused a large query (${message}).`);
  if (error && (error.status ?? reply.status) === 404) throw new TascaError("not_found", "AniList has no such entry.");
  throw new TascaError("bad_reply", `AniList did not answer the query (${message}).`);
}
