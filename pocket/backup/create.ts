import { join } from "node:path";
import { backupFiles } from "../../formats/backup/archive.ts";
import { zipped } from "../../formats/zip/write.ts";
import { FileStore } from "../../store/file_store.ts";
import { DATABASE_NAME } from "../../store/open.ts";
import type { Context } from "../context.ts";
import { inWorker, workshop } from "./workshop.ts";

const TIME_MARKS = /[-:]|\.\d+/g;
export const BACKUP_NAME = /^tasca-\d{8}T\d{6}Z\.zip$/;

export type BackupSource = Pick<Context, "dataDir" | "now" | "warn">;

/** A name that sorts by time, such as `tasca-20260131T030000Z.zip`. */
export function backupName(now: Date, stem = "tasca"): string {
  return `${stem}-${now.toISOString().replace(TIME_MARKS, "")}.zip`;
}

/** One archive of every owner's data and files, made as it is read. The pocket may be in use meanwhile. */
export async function* backupArchive({ dataDir, now, warn }: BackupSource): AsyncGenerator<Uint8Array> {
  await using folder = await workshop(dataDir, "backup");
  const database = join(folder.path, DATABASE_NAME);
  const { hashes } = await inWorker("takeSnapshot", { from: join(dataDir, DATABASE_NAME), to: database });
  const files = new FileStore(join(dataDir, "files"));
  yield* zipped(backupFiles({ database, file: (hash) => files.path(hash) }, hashes, {
    now: now(),
    onMissing: (hash) => warn(`${files.path(hash)} is missing or damaged, so the backup is without it.`),
  }));
}
