import { basename } from "node:path";
import { isFileUsed } from "../../store/item_files.ts";
import type { Context } from "../context.ts";

/** A file is stored before its item refers to it, so a young one may be about to be used. */
const GRACE_MS = 24 * 3_600_000;

/** Removes the files of deleted items, and writes that a crash left unfinished. */
export async function run({ db, files, now }: Context): Promise<void> {
  for await (const path of files.paths()) {
    if (isFileUsed(db, basename(path))) continue;
    const { mtime } = await Deno.stat(path);
    if (mtime && now().getTime() - mtime.getTime() > GRACE_MS) await Deno.remove(path);
  }
}
