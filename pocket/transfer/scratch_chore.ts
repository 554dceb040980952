import { existsSync } from "node:fs";
import { join } from "node:path";
import { isImportRunning } from "../../store/transfer/imports.ts";
import type { Context } from "../context.ts";
import { scratchFolder } from "./import/uploads.ts";

const GRACE_MS = 24 * 3_600_000;

/** Removes what a crash left of an upload, a backup or a restore. */
export async function run(context: Context): Promise<void> {
  const folder = scratchFolder(context);
  if (!existsSync(folder)) return;
  for await (const { name } of Deno.readDir(folder)) {
    // An upload that has just finished is gone by now.
    const mtime = (await Deno.stat(join(folder, name)).catch(() => null))?.mtime;
    const old = mtime && context.now().getTime() - mtime.getTime() > GRACE_MS;
    if (old && !isImportRunning(context.db, name)) await Deno.remove(join(folder, name), { recursive: true });
  }
}
