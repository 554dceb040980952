import { join } from "node:path";
import type { Context } from "../context.ts";
import { pictureCache } from "./remote.ts";

const MOST_BYTES = 500e6;

/** Keeps the cache of other sites' pictures within its size, dropping the oldest first. */
export async function run(context: Context): Promise<void> {
  const folder = pictureCache(context);
  const files: { path: string; size: number; time: number }[] = [];
  for (const { name } of await Array.fromAsync(Deno.readDir(folder)).catch(() => [])) {
    const { size, mtime } = await Deno.stat(join(folder, name));
    files.push({ path: join(folder, name), size, time: mtime?.getTime() ?? 0 });
  }
  let kept = 0;
  for (const { path, size } of files.sort((a, b) => b.time - a.time)) {
    kept += size;
    if (kept > MOST_BYTES) await Deno.remove(path);
  }
}
