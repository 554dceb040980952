import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Command } from "commander";
import { isZip } from "../formats/anime/packed.ts";
import { TascaError } from "../model/errors.ts";
import { backupArchive, backupName } from "../pocket/backup/create.ts";
import { peek } from "../pocket/digest/inputs.ts";
import { dataFolder, userPath } from "../pocket/places.ts";
import { writeAll, writeWhole } from "../pocket/transfer/write_whole.ts";
import { DATABASE_NAME } from "../store/open.ts";
import { print } from "./terminal.ts";
import { contextOptions, withPocket } from "./with_pocket.ts";

export function define(command: Command): void {
  command
    .argument("<file>", "the zip to write, a folder to write it in, or - for standard output")
    .action((given: string) => {
      // Opening a pocket makes one, and a backup of that would look like a backup of the real one.
      const folder = dataFolder(contextOptions(command).data);
      if (!existsSync(join(folder, DATABASE_NAME))) {
        throw new TascaError("not_found", `There is no pocket in ${folder} to back up.`);
      }
      return withPocket(command, async (pocket) => {
        const archive = backupArchive(pocket);
        if (given === "-") {
          return await writeAll(Deno.stdout, archive);
        }
        const there = await Deno.stat(userPath(given)).catch(() => null);
        if (there?.isFile && there.size > 0 && !isZip((await peek(userPath(given))).start)) {
          throw new TascaError("conflict", `${given} is there already, and is not a backup. Choose another name.`);
        }
        const isFolder = there?.isDirectory || given.endsWith("/");
        const path = isFolder ? join(userPath(given), backupName(pocket.now())) : userPath(given);
        const size = await writeWhole(path, archive);
        print(`Backed up ${pocket.dataDir} to ${path} (${Math.max(0.1, size / 1e6).toFixed(1)} MB).`);
      });
    });
}
