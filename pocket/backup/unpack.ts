import { statfs } from "node:fs/promises";
import { join } from "node:path";
import { isZip } from "../../formats/anime/packed.ts";
import { unpackBackup } from "../../formats/backup/archive.ts";
import { TascaError } from "../../model/errors.ts";
import { FileStore } from "../../store/file_store.ts";
import { DATABASE_NAME } from "../../store/open.ts";
import { peek, unreadable } from "../digest/inputs.ts";
import type { ImportInput } from "../transfer/import/task.ts";
import { inWorker } from "./workshop.ts";

export interface BackupContents {
  created_at: string;
  items: number;
  /** The stored files that it holds. */
  hashes: string[];
  /** How many more were lost before it was taken. */
  missing: number;
}

/** Makes `folder` the pocket that a backup holds. Throws unless all of it is there and sound. */
export async function unpackVerified(archive: ImportInput, folder: string): Promise<BackupContents> {
  const { name, path } = archive;
  const { start } = await peek(path).catch((cause) => {
    throw cause instanceof Deno.errors.NotFound
      ? new TascaError("not_found", `${name} does not exist.`)
      : unreadable(name, cause);
  });
  if (!isZip(start)) {
    throw new TascaError(
      "invalid_input",
      `${name} is not a backup made by "tasca backup". An export goes in by import.`,
    );
  }
  const database = join(folder, DATABASE_NAME);
  const files = new FileStore(join(folder, "files"));
  const { bavail, bsize } = await statfs(folder);
  const { manifest, hashes } = await unpackBackup(
    archive,
    { database, file: (hash) => files.path(hash) },
    bavail * bsize,
  );
  const needed = await inWorker("checkSnapshot", { path: database, name });
  const excused = new Set(manifest.missing);
  const lost = needed.hashes.find((hash) => !hashes.has(hash) && !excused.has(hash));
  if (lost) {
    throw new TascaError("invalid_input", `${name} is damaged: the file ${lost} is not in it. Use another backup.`);
  }
  return { created_at: manifest.created_at, items: needed.items, hashes: [...hashes], missing: excused.size };
}
