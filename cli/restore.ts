import type { Command } from "commander";
import { restoreBackup, verifyBackup } from "../pocket/backup/restore.ts";
import type { BackupContents } from "../pocket/backup/unpack.ts";
import { dataFolder, userPath } from "../pocket/places.ts";
import { counted, print, tell } from "./terminal.ts";
import { contextOptions } from "./with_pocket.ts";

export function define(command: Command): void {
  command
    .argument("<file>", "a zip made by `tasca backup`")
    .option("--force", "replace the pocket that is there, after backing it up")
    .option("--check", "only verify the backup")
    .action(async (name: string, { force, check }: { force?: boolean; check?: boolean }) => {
      // The pocket is not opened: it may be absent or damaged.
      const dataDir = dataFolder(contextOptions(command).data);
      const archive = { name, path: userPath(name) };
      if (check) return print(`${name} is sound. It holds ${describe(await verifyBackup(dataDir, archive))}.`);
      const target = {
        dataDir,
        now: (): Date => new Date(),
        warn: (message: string): void => tell(`Warning: ${message}`),
      };
      const restored = await restoreBackup(target, archive, { force });
      print(`Restored ${describe(restored)} to ${dataDir}.`);
      if (restored.kept) print(`The pocket that was there is kept as ${restored.kept}.`);
    });
}

function describe({ items, hashes, missing, created_at }: BackupContents): string {
  const lost = missing > 0 ? ` (${counted(missing, "more was", "more were")} missing by then)` : "";
  return `${counted(items, "item")} and ${counted(hashes.length, "file")} from ${created_at.slice(0, 10)}${lost}`;
}
