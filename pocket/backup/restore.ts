import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { messageOf, TascaError } from "../../model/errors.ts";
import { FileStore } from "../../store/file_store.ts";
import { DATABASE_NAME } from "../../store/open.ts";
import { storageError } from "../../store/storage_error.ts";
import { claimDatabase, isBlank } from "../../store/transfer/snapshot.ts";
import type { ImportInput } from "../transfer/import/task.ts";
import { writeWhole } from "../transfer/write_whole.ts";
import { backupArchive, backupName, type BackupSource } from "./create.ts";
import { type BackupContents, unpackVerified } from "./unpack.ts";
import { workshop } from "./workshop.ts";

/** The database's log comes first: one that was left beside the restored database would be applied to it. */
const DATABASE_PARTS = ["-wal", "-shm", "-journal", ""];
const DAMAGE = /malformed|not a database|is damaged/i;

export interface Restored extends BackupContents {
  /** Where the pocket that was there has been kept. */
  kept?: string;
}

/**
 * Makes a folder the pocket in a backup. Stored files are only added, and the database is swapped by one rename, so
 * a crash at any point leaves the old pocket or the new one.
 */
export async function restoreBackup(
  target: BackupSource,
  archive: ImportInput,
  { force = false } = {},
): Promise<Restored> {
  const { dataDir } = target;
  const database = join(dataDir, DATABASE_NAME);
  const occupied = (): boolean => existsSync(database) && unlessDamaged(() => isBlank(database)) !== true;
  const checkFree = (): void => {
    if (existsSync(database)) unlessDamaged(() => claimDatabase(database));
    if (force || !occupied()) return;
    throw new TascaError(
      "conflict",
      `${dataDir} holds a pocket already. Choose another folder with --data, or replace it with --force.`,
    );
  };
  try {
    checkFree();
    await using folder = await workshop(dataDir, "restore");
    const contents = await unpackVerified(archive, folder.path);
    const backedUp = occupied() ? await backUp(target) : undefined;
    const [from, to] = [folder.path, dataDir].map((root) => new FileStore(join(root, "files")));
    for (const hash of contents.hashes) {
      await Deno.mkdir(dirname(to.path(hash)), { recursive: true });
      await Deno.rename(from.path(hash), to.path(hash));
    }
    // Asked again, because a server may have started while the backup was being unpacked.
    checkFree();
    const kept = backedUp === null ? setAside(target) : backedUp;
    for (const part of DATABASE_PARTS) if (part && existsSync(database + part)) Deno.removeSync(database + part);
    Deno.renameSync(join(folder.path, DATABASE_NAME), database);
    return { ...contents, kept };
  } catch (error) {
    throw storageError(error, dataDir);
  }
}

/** Checks a backup as a restore would, and keeps nothing. */
export async function verifyBackup(dataDir: string, archive: ImportInput): Promise<BackupContents> {
  await using folder = await workshop(dataDir, "restore");
  return await unpackVerified(archive, folder.path);
}

/** Damage is the usual reason for a restore, and must not stand in its way. */
function unlessDamaged<Result>(work: () => Result): Result | null {
  try {
    return work();
  } catch (error) {
    return nullIfDamage(error);
  }
}

function nullIfDamage(error: unknown): null {
  if (DAMAGE.test(messageOf(error))) return null;
  throw error;
}

/** Null if the pocket is too damaged to be backed up. */
function backUp(source: BackupSource): Promise<string | null> {
  const path = unusedPath(source, ".zip");
  return writeWhole(path, backupArchive(source)).then(() => path, nullIfDamage);
}

function setAside(source: BackupSource): string {
  const [database, path] = [join(source.dataDir, DATABASE_NAME), unusedPath(source, ".db")];
  Deno.mkdirSync(dirname(path), { recursive: true });
  for (const part of DATABASE_PARTS) if (existsSync(database + part)) Deno.copyFileSync(database + part, path + part);
  return path;
}

function unusedPath({ dataDir, now }: BackupSource, extension: string): string {
  const stem = join(dataDir, "backups", backupName(now(), "before-restore").replace(".zip", ""));
  for (let copy = 1;; copy++) {
    const path = `${stem}${copy > 1 ? `-${copy}` : ""}${extension}`;
    if (!existsSync(path)) return path;
  }
}
