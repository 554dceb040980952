import { relative, sep } from "node:path";
import type { DigestResult } from "../../model/digest.ts";
import type { Pocket } from "../../pocket/context.ts";
import type { Source } from "../../pocket/digest/inputs.ts";
import { userPath } from "../../pocket/places.ts";
import { FolderWatch, type WatchOptions } from "../../pocket/watch/folder_watch.ts";
import { tell } from "../terminal.ts";

const NOT_A_PATH = /^(-$|https?:\/\/|www\.|file:\/\/)/i;

/** The inputs to watch. One that does not exist is taken for a folder that is yet to be mounted. */
export async function foldersAmong(inputs: string[]): Promise<string[]> {
  const folders: string[] = [];
  for (const input of inputs.filter((one) => one && !NOT_A_PATH.test(one))) {
    if (await Deno.stat(userPath(input)).then(({ isDirectory }) => isDirectory, () => true)) folders.push(input);
  }
  return folders;
}

/** Hands what arrives in the folders to `digest`, until the signal aborts. */
export async function watchFolders(
  pocket: Pocket,
  folders: string[],
  options: WatchOptions,
  digest: (sources: Source[], each: (result: DigestResult) => void) => Promise<void>,
): Promise<void> {
  tell(`Watching ${folders.join(", ")}. Press Ctrl-C to stop.`);
  await Promise.all(folders.map(async (given) => {
    const watch = new FolderWatch(pocket, userPath(given), options);
    const prefix = given.endsWith(sep) || given.endsWith("/") ? given : given + sep;
    for await (const batch of watch.arrivals()) {
      const files = new Map(batch.map((file) => [prefix + relative(watch.folder, file.path), file]));
      const sources = [...files].map(([input, { path }]) => ({ input, path }));
      // A file that became an item is in the pocket even if reading it failed, and is retried from there.
      await digest(sources, ({ input, id, error }) => watch.dealtWith(files.get(input)!, id ? null : error));
    }
  }));
}
