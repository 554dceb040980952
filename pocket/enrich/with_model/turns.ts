import type { ModelFeature } from "../../../model/config/language_models.ts";
import { TascaError } from "../../../model/errors.ts";
import type { Job } from "../../../model/job.ts";
import type { Pocket } from "../../context.ts";
import type { Later } from "../../jobs/background.ts";

const STEP_MS = 250;
/** After a fault. It is longer than a command waits for a job, so that none hangs on a provider that is down. */
const REST_MS = 60_000;
const LONGEST_URGENT_WAIT_MS = 5000;
const TRIES_AFTER_NONSENSE = 3;

interface Line {
  busy: boolean;
  restUntil: number;
  /** When the last job that was turned away will be back. */
  end: number;
}

function lines(): Map<string, Line> {
  return new Map();
}

/**
 * Does `work` if the feature's provider is free, and otherwise says when to come back. A slow model thus holds one
 * place in its lane, and one that is down is tried once a minute however many items wait for it.
 */
export async function inTurn(
  pocket: Pocket,
  feature: ModelFeature,
  job: Job,
  work: () => Promise<void>,
): Promise<Later | void> {
  const { provider } = pocket.config.language_models[feature];
  const line = pocket.use(lines).get(provider) ?? { busy: false, restUntil: 0, end: 0 };
  pocket.use(lines).set(provider, line);
  const now = pocket.now().getTime();
  if (line.busy || line.restUntil > now) {
    const earliest = Math.max(now, line.restUntil);
    line.end = Math.max(line.end, earliest) + STEP_MS;
    const back = job.payload.priority === "bulk" ? line.end : Math.min(line.end, earliest + LONGEST_URGENT_WAIT_MS);
    return { afterMs: back - now };
  }
  line.busy = true;
  try {
    await work();
  } catch (error) {
    if (!(error instanceof TascaError) || error.code === "offline") throw error;
    if (error.code === "bad_reply" && job.attempts >= TRIES_AFTER_NONSENSE) throw error;
    if (error.code !== "bad_reply") {
      line.restUntil = pocket.now().getTime() + Math.max(REST_MS, error.retryAfterMs ?? 0);
    }
    // A wrong key or a missing model is put right by a person, and the work should then go on by itself.
    throw error.retryable ? error : new TascaError("unavailable", error.message, { cause: error });
  } finally {
    line.busy = false;
  }
}
