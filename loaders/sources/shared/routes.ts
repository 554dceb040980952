import type { RequestOptions } from "../../../clients/http/client.ts";
import type { Reply } from "../../../clients/http/reply.ts";
import type { z } from "zod";
import { type ErrorCode, TascaError } from "../../../model/errors.ts";
import { type Known, type LoadContext, LoadFailure, type Page } from "../../loader.ts";
import { fetchPage } from "../../web/fetch_page.ts";

/** A service that the configuration names, so it may be on a private address. */
export interface Service {
  request(path: string, options?: RequestOptions): Promise<Reply>;
  page(path: string, options?: RequestOptions): Promise<Page>;
  json<Schema extends z.ZodType>(path: string, schema: Schema, options?: RequestOptions): Promise<z.output<Schema>>;
}

export function serviceAt(base: string, { http }: LoadContext): Service {
  const client = http.allowing(base);
  return {
    request: (path, options) => client.request(base + path, options),
    page: (path, options) => fetchPage(client, base + path, options),
    json: (path, schema, options) => client.json(base + path, schema, options),
  };
}

/** What the address names. `--loader` can hand a loader any address, so each checks. */
export function required<Named>(named: Named | null | false, what: string): Named {
  if (!named) throw new TascaError("unsupported", `This is not the address of ${what}.`);
  return named;
}

/** Where a share link leads. The last hop is not asked for, because it is often a wall. */
export async function followShare<Named>(
  url: URL,
  read: (url: URL) => Named | null,
  { http }: LoadContext,
): Promise<Named> {
  let current = url;
  for (let hop = 0; hop < 5; hop++) {
    const reply = await http.request(current, { redirect: "manual" });
    const location = reply.headers.get("location");
    current = location && URL.parse(location, current) || reply.url;
    const named = read(current);
    if (named) return named;
    if (!location) {
      reply.orThrow();
      break;
    }
  }
  throw new TascaError(
    "blocked",
    `${url.host} did not say where this share link leads. Open it and save that address.`,
  );
}

/** When routes disagree, the first of these is reported: a wait may help, and a closed route says little. */
const TELLING_CODES: ErrorCode[] = ["rate_limited", "unauthorized", "blocked", "timed_out", "unavailable", "not_found"];

/** A failure that another route or a shorter document can make up for. Anything else is thrown on. */
export function survivable(error: unknown): TascaError {
  if (error instanceof TascaError && error.code !== "offline") return error;
  throw error;
}

/** The result of the first route that answers. When none does, the error gives each route's reason. */
export async function firstAnswer<Result>(
  routes: Record<string, () => Promise<Result>>,
  known?: Known,
): Promise<Result> {
  const failures: TascaError[] = [];
  for (const route of Object.values(routes)) {
    try {
      return await route();
    } catch (error) {
      failures.push(survivable(error));
    }
  }
  const definite = failures.find((failure) => failure instanceof LoadFailure && failure.definite);
  const { code, retryAfterMs } = definite ??
    TELLING_CODES.flatMap((code) => failures.filter((failure) => failure.code === code))[0] ?? failures[0];
  const reasons = Object.keys(routes).map((name, index) => `${name}: ${failures[index].message}`);
  throw new LoadFailure(code, reasons.join(" "), {
    retryAfterMs,
    definite: definite !== undefined,
    known: failures.map((failure) => failure instanceof LoadFailure && failure.known).find(Boolean) || known,
  });
}

/** The source itself says that the content is no more. */
export function gone(message: string): LoadFailure {
  return new LoadFailure("not_found", message, { definite: true });
}

/** What a document lacks and why, for `metadata.partial`. */
export class Gaps {
  readonly notes: string[] = [];

  /** The result of a secondary request, or undefined with a note of why `what` is missing. */
  async optional<Result>(what: string, work: Promise<Result>): Promise<Result | undefined> {
    try {
      return await work;
    } catch (error) {
      this.notes.push(`${what} could not be loaded: ${survivable(error).message}`);
      return undefined;
    }
  }
}
