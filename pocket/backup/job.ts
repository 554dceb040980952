import { join } from "node:path";
import type { BackupTarget } from "../../clients/backup_targets/target.ts";
import { messageOf, TascaError } from "../../model/errors.ts";
import type { BackupOutcome } from "../../model/transfer.ts";
import type { RunJob } from "../jobs/background.ts";
import { writeWhole } from "../transfer/write_whole.ts";
import { BACKUP_NAME, backupArchive, backupName } from "./create.ts";
import { backupTargets } from "./places.ts";
import { backupSchedule, recordBackup } from "./schedule.ts";
import { workshop } from "./workshop.ts";

/** Takes one backup and sends it to every place. A retry goes only to those that it has not reached. */
export const run: RunJob = async (pocket, job) => {
  const { last } = await backupSchedule(pocket);
  const reached = job.attempts > 1 && last?.outcomes.some(({ error }) => error)
    ? last.outcomes.filter(({ name }) => name)
    : [];
  const targets = (await backupTargets(pocket)).filter(({ label }) => !reached.some(({ place }) => place === label));
  const now = pocket.now();
  const name = backupName(now);
  await using folder = await workshop(pocket.dataDir, "backup");
  const path = join(folder.path, name);
  const written = writeWhole(path, backupArchive(pocket));
  const outcomes: BackupOutcome[] = [...reached];
  let passing: TascaError | undefined;
  for (const target of targets) {
    try {
      await written;
      await deliver(target, name, path, pocket.config.backup.keep);
      outcomes.push({ place: target.label, name });
    } catch (error) {
      if (error instanceof TascaError && error.retryable) passing = error;
      pocket.warn(`The backup to ${target.label} failed: ${messageOf(error)}`);
      outcomes.push({ place: target.label, error: messageOf(error) });
    }
  }
  await Promise.allSettled([written]);
  recordBackup(pocket, { at: now.toISOString(), outcomes });
  if (passing) throw passing;
};

/** Old backups go only once the new one is seen to be there, and only files named as Tasca names them. */
async function deliver(target: BackupTarget, name: string, path: string, keep: number): Promise<void> {
  await target.put(name, path);
  const names = await target.list();
  if (!names.includes(name)) throw new TascaError("bad_reply", "It took the backup, but does not list it.");
  const earlier = names.filter((other) => BACKUP_NAME.test(other) && other !== name).sort().reverse();
  for (const old of earlier.slice(keep - 1)) await target.remove(old);
}
