import type { Context } from "../context.ts";

export const DAY_MS = 24 * 3_600_000;

export function daysAgo(context: Context, days: number): string {
  return new Date(context.now().getTime() - days * DAY_MS).toISOString();
}
