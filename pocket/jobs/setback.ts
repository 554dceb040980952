import { messageOf, TascaError } from "../../model/errors.ts";
import type { Job } from "../../model/job.ts";
import type { Setback } from "../../store/jobs.ts";

const MINUTE = 60_000;
/** The pause after each failed try. A job that is not patient gives up when these run out. */
const PAUSES = [0.25, 1, 5, 30, 120].map((minutes) => minutes * MINUTE);
const LONGEST_PATIENT_PAUSE = 15 * MINUTE;
const LONGEST_ASKED_PAUSE = 24 * 60 * MINUTE;

/** Decides whether, and when, a job that threw `error` is tried again. */
export function setbackFor(
  error: unknown,
  job: Job,
  { now, patient = false }: { now: number; patient?: boolean },
): Setback {
  const known = error instanceof TascaError ? error : null;
  const fault = { error: messageOf(error), code: known?.code ?? null };
  // Going online wakes these, so the pause only keeps an offline server from spinning.
  if (known?.code === "offline") return { ...fault, retryAt: now + 60 * MINUTE, counts: false };
  // A full disk says nothing about the job, and lasts until someone notices.
  if (known?.code === "storage") return { ...fault, retryAt: now + MINUTE, counts: false };
  const planned: number | undefined = PAUSES[Math.max(0, job.attempts - 1)];
  const pause = patient ? Math.min(planned ?? Infinity, LONGEST_PATIENT_PAUSE) : planned;
  if (!known?.retryable || pause === undefined) return { ...fault, retryAt: null, counts: true };
  const asked = Math.min(known.retryAfterMs ?? 0, LONGEST_ASKED_PAUSE);
  return { ...fault, retryAt: now + Math.max(pause, asked), counts: true };
}
