import type { ErrorCode } from "./errors.ts";

/** Work that is still to do, or has failed. A job that is done is deleted. */
export interface Job<Payload = Record<string, unknown>> {
  id: number;
  owner: string;
  kind: string;
  item_id: string | null;
  payload: Payload;
  state: "queued" | "running" | "failed";
  attempts: number;
  /** When it is next due, in milliseconds since 1970. */
  run_at: number;
  error: string | null;
  error_code: ErrorCode | null;
}

/** Lower runs first. What a person is waiting for goes before imports and feeds. */
export const PRIORITY = { now: 0, soon: 1, bulk: 2 } as const;
export type Priority = keyof typeof PRIORITY;
