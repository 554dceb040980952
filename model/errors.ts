/** What went wrong, in words that programs can rely on. The HTTP API sends these as `error.code`. */
export type ErrorCode =
  | "invalid_input"
  | "invalid_config"
  | "not_found"
  | "conflict"
  | "too_large"
  | "unsupported"
  | "unauthorized"
  | "forbidden"
  | "private_address"
  | "blocked"
  | "missing_tool"
  | "bad_reply"
  | "offline"
  | "timed_out"
  | "unavailable"
  | "rate_limited"
  | "storage";

export interface ErrorDetails {
  cause?: unknown;
  /** How long the other side asked us to wait. */
  retryAfterMs?: number;
}

const PASSING_FAULTS: ReadonlySet<ErrorCode> = new Set([
  "offline",
  "timed_out",
  "unavailable",
  "rate_limited",
  "storage",
]);

/** A failure that Tasca expects. Its message is for a person: what happened, and what to do. */
export class TascaError extends Error {
  override name = "TascaError";
  readonly code: ErrorCode;
  readonly retryAfterMs?: number;

  constructor(code: ErrorCode, message: string, { cause, retryAfterMs }: ErrorDetails = {}) {
    super(message, { cause });
    this.code = code;
    this.retryAfterMs = retryAfterMs;
  }

  /** Whether the same call may succeed later with nothing changed. */
  get retryable(): boolean {
    return PASSING_FAULTS.has(this.code);
  }
}

/** The sentence to show for anything that was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
