import { existsSync } from "node:fs";
import { join } from "node:path";
import type { BackupTarget } from "./target.ts";

export function folderTarget(folder: string): BackupTarget {
  return {
    label: folder,
    async put(name, path): Promise<void> {
      const partial = join(folder, "tasca-upload.part");
      await Deno.mkdir(folder, { recursive: true });
      try {
        await Deno.copyFile(path, partial);
        {
          using copy = await Deno.open(partial, { write: true });
          await copy.syncData();
        }
        await Deno.rename(partial, join(folder, name));
      } finally {
        await Deno.remove(partial).catch(() => {});
      }
    },
    list: async () => existsSync(folder) ? await Array.fromAsync(Deno.readDir(folder), ({ name }) => name) : [],
    remove: (name) => Deno.remove(join(folder, name)),
  };
}
