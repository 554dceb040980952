import type { z } from "zod";
import { type ErrorCode, TascaError } from "../../model/errors.ts";

/** A whole HTTP reply. Not a `Response`, whose constructor refuses statuses that sites do send, such as 999. */
export class Reply {
  constructor(
    /** The address that answered, after any redirects. */
    readonly url: URL,
    readonly status: number,
    readonly headers: Headers,
    readonly bytes: Uint8Array,
  ) {}

  get ok(): boolean {
    return this.status >= 200 && this.status < 300;
  }

  /** The wait that `Retry-After` asks for, given in seconds or as a date. */
  get retryAfterMs(): number | undefined {
    const value = this.headers.get("retry-after")?.trim();
    if (!value) return undefined;
    const wait = /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now();
    return Number.isNaN(wait) ? undefined : Math.max(0, wait);
  }

  /** The body as UTF-8. */
  text(): string {
    return new TextDecoder().decode(this.bytes);
  }

  /** The body as JSON of the given shape, whatever the status. */
  json<Schema extends z.ZodType>(schema: Schema): z.output<Schema> {
    const text = this.text();
    let data: unknown;
    try {
      data = JSON.parse(text);
    } catch (cause) {
      // Bot walls answer 200 with a page, or with nothing, where data was due.
      if (/^\s*(<|$)/.test(text)) {
        throw new TascaError("blocked", `${this.url.host} sent no data, only a page or nothing.`);
      }
      throw new TascaError("bad_reply", `${this.url.host} sent a reply that is not JSON.`, { cause });
    }
    const result = schema.safeParse(data);
    if (result.success) return result.data;
    const [{ path, message }] = result.error.issues;
    throw new TascaError(
      "bad_reply",
      `${this.url.host} sent an unexpected reply (${path.join(".") || "body"}: ${message}).`,
    );
  }

  /** This reply if it succeeded. Otherwise throws the error that its status stands for. */
  orThrow(): this {
    if (this.ok) return this;
    const [code, meaning] = failureOf(this.status);
    throw new TascaError(code, `${this.url.host} ${meaning} (HTTP ${this.status}).`, {
      retryAfterMs: this.retryAfterMs,
    });
  }
}

function failureOf(status: number): [ErrorCode, string] {
  if (status === 404 || status === 410) return ["not_found", "has nothing at this address"];
  if (status === 429) return ["rate_limited", "asks for fewer requests"];
  if (status === 408 || status === 504) return ["timed_out", "took too long"];
  if ([401, 402, 403, 451, 999].includes(status)) return ["blocked", "refused the request"];
  if (status >= 500) return ["unavailable", "has a problem"];
  return ["bad_reply", "did not accept the request"];
}
