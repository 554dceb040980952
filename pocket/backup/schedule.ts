import { messageOf, TascaError } from "../../model/errors.ts";
import type { BackupSchedule } from "../../model/transfer.ts";
import { listJobs } from "../../store/jobs.ts";
import { readSetting, writeSetting } from "../../store/settings.ts";
import type { Context } from "../context.ts";
import { enqueue } from "../jobs/queue.ts";
import { backupTargets } from "./places.ts";

// Backups are of the whole installation, so their records and jobs are the first owner's.

const ASKED_KEY = "backup.asked";
const LAST_KEY = "backup.last";

export async function backupSchedule(context: Context): Promise<BackupSchedule> {
  const pocket = context.pocket();
  const jobs = (["queued", "running"] as const).flatMap((state) =>
    listJobs(pocket, { state, kind: "backup", limit: 1 })
  );
  return {
    pattern: context.config.backup.schedule,
    keep: context.config.backup.keep,
    places: (await backupTargets(context)).map(({ label }) => label),
    next: (await nextBackup(context))?.toISOString(),
    last: readSetting(pocket, LAST_KEY),
    running: jobs.some(({ state, error }) => state === "running" || !error),
  };
}

/** Queues a backup to every place. */
export function requestBackup(context: Context): void {
  const pocket = context.pocket();
  context.db.transaction(() => {
    writeSetting(pocket, ASKED_KEY, context.now().getTime());
    enqueue(pocket, { kind: "backup" });
  });
}

export function recordBackup(context: Context, last: BackupSchedule["last"]): void {
  writeSetting(context.pocket(), LAST_KEY, last);
}

/** The chore. A time that passed while the server was off is made up for once. */
export async function run(context: Context): Promise<void> {
  const next = await nextBackup(context);
  if (next && next <= context.now()) requestBackup(context);
}

/** The first is taken at once, which shows whether the places work. */
async function nextBackup(context: Context): Promise<Date | null> {
  const { schedule } = context.config.backup;
  if (!schedule) return null;
  const { Cron } = await import("croner");
  const asked = readSetting<number>(context.pocket(), ASKED_KEY);
  try {
    const next = new Cron(schedule).nextRun(new Date(asked ?? 0));
    return asked === undefined ? context.now() : next;
  } catch (cause) {
    throw new TascaError("invalid_config", `backup.schedule: ${messageOf(cause)}`, { cause });
  }
}
