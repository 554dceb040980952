import { TascaError } from "../../model/errors.ts";
import type { Job } from "../../model/job.ts";
import type { Pocket } from "../context.ts";
import type { Later } from "../jobs/background.ts";

const SHORTEST_STEP_MS = 100;
/** What a person waits for looks again at least this often, however long the line. */
const LONGEST_URGENT_WAIT_MS = 10_000;
/** For a 429 that does not say how long to stay away. */
const USUAL_REST_MS = 15_000;
const LONGEST_REST_MS = 24 * 3_600_000;

interface Host {
  busy: boolean;
  freeAt: number;
  /** When the last job that was turned away will be back. Bulk work has its own line, so that it delays nothing else. */
  lineEnd: { urgent: number; bulk: number };
}

function knownHosts(): Map<string, Host> {
  return new Map();
}

/**
 * Does `work` if `url`'s host is free: one job at a time, a pause after each, and none while it has asked for a rest.
 * Otherwise says when to come back, so that the job leaves its lane to other hosts.
 */
export async function politely(
  pocket: Pocket,
  job: Job,
  url: URL,
  work: () => Promise<void>,
  pauseMs: number = pocket.config.loading.host_pause_seconds * 1000,
): Promise<Later | void> {
  if (pocket.offline) return await work();
  const hosts = pocket.use(knownHosts);
  const now = pocket.now().getTime();
  for (const [name, { busy, freeAt, lineEnd }] of hosts) {
    if (!busy && Math.max(freeAt, lineEnd.urgent, lineEnd.bulk) < now) hosts.delete(name);
  }
  const name = url.host.replace(/^www\./, "");
  const host = hosts.get(name) ?? { busy: false, freeAt: 0, lineEnd: { urgent: 0, bulk: 0 } };
  hosts.set(name, host);
  if (host.busy || host.freeAt > now) return { afterMs: placeInLine(host, job, now, pauseMs) - now };
  host.busy = true;
  let restMs = 0;
  try {
    await work();
  } catch (error) {
    if (error instanceof TascaError) restMs = error.retryAfterMs ?? (error.code === "rate_limited" ? USUAL_REST_MS : 0);
    throw error;
  } finally {
    host.busy = false;
    host.freeAt = pocket.now().getTime() + Math.max(pauseMs, Math.min(restMs, LONGEST_REST_MS));
  }
}

/** Each waiting job gets a time of its own. If all came back together, a large import would do little but ask. */
function placeInLine(host: Host, job: Job, now: number, pauseMs: number): number {
  const line = job.payload.priority === "bulk" ? "bulk" : "urgent";
  const earliest = Math.max(host.freeAt, now + (host.busy ? SHORTEST_STEP_MS : 0));
  const place = Math.max(earliest, host.lineEnd[line] + pauseMs + SHORTEST_STEP_MS);
  return host.lineEnd[line] = line === "bulk" ? place : Math.min(place, earliest + LONGEST_URGENT_WAIT_MS);
}
