import { join } from "node:path";

/** Hidden files, what systems and NAS boxes leave about, and the names that a file has while it is on its way. */
const IGNORED_NAME =
  /^(?:[.~]|(?:thumbs\.db|desktop\.ini|__MACOSX|@eaDir|#recycle|#snapshot|\$RECYCLE\.BIN|node_modules)$)|\.(?:tmp|temp|part|partial|filepart|crdownload|download|!sync)$/i;
/** On a network share each question is a round trip. */
const ASKED_AT_ONCE = 32;

export interface Listed {
  /** The stamp of each file, by its path. A stamp changes whenever the file does. */
  files: Map<string, string>;
  /** The folders inside that could not be listed. */
  closed: string[];
}

export function stampOf({ size, mtime }: Deno.FileInfo): string {
  return `${size}@${mtime?.getTime()}`;
}

/** Every file under a folder, none of which is opened. Throws if the folder itself cannot be listed. */
export async function listFolder(folder: string, excluded: string[]): Promise<Listed> {
  const listed: Listed = { files: new Map(), closed: [] };
  const visited = new Set(await Promise.all(excluded.map((path) => Deno.realPath(path).catch(() => path))));
  visited.delete(await Deno.realPath(folder));
  await walk(folder, listed, visited);
  return listed;
}

async function walk(folder: string, listed: Listed, visited: Set<string>): Promise<void> {
  const real = await Deno.realPath(folder);
  if (visited.has(real)) return;
  visited.add(real);
  const paths: string[] = [];
  for await (const { name } of Deno.readDir(folder)) if (!IGNORED_NAME.test(name)) paths.push(join(folder, name));
  for (let start = 0; start < paths.length; start += ASKED_AT_ONCE) {
    const some = paths.slice(start, start + ASKED_AT_ONCE);
    // A file can go between being listed and being asked about.
    const infos = await Promise.all(some.map((path) => Deno.stat(path).catch(() => null)));
    for (const [index, info] of infos.entries()) {
      const path = some[index];
      if (info?.isFile) listed.files.set(path, stampOf(info));
      else if (info?.isDirectory) await walk(path, listed, visited).catch(() => listed.closed.push(path));
    }
  }
}
