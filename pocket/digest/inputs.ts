import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { messageOf, TascaError } from "../../model/errors.ts";
import type { IncomingFile } from "../capture/file.ts";
import { IMAGE_NAME, SNIFFED_BYTES } from "../capture/file_type.ts";
import { imageType } from "../../ocr/image_type.ts";
import { userPath } from "../places.ts";

/** One thing to digest. `input` is what the person called it. */
export type Source = { input: string } & ({ path: string } | { url: string } | IncomingFile | { problem: string });

export interface Gathered {
  sources: Source[];
  /** Files in the given folders that are not of a kind that a folder is searched for. */
  passedOver: string[];
}

const WEB_ADDRESS = /^(https?:\/\/|www\.)/i;
const DOCUMENT_NAME = /\.(pdf|x?html?|txt|md|markdown)$/i;
/** Hidden files, and what systems and NAS boxes leave in folders. */
const SYSTEM_NAME = /^(\..*|thumbs\.db|desktop\.ini|__MACOSX|@eaDir|node_modules)$/i;

/** Turns paths and addresses into sources. Folders are searched to any depth, except for those in `excluded`. */
export async function gatherSources(inputs: (string | IncomingFile)[], excluded: string[] = []): Promise<Gathered> {
  const gathered: Gathered = { sources: [], passedOver: [] };
  for (const input of inputs) {
    if (typeof input !== "string") gathered.sources.push({ ...input, input: input.name });
    else if (WEB_ADDRESS.test(input)) gathered.sources.push({ input, url: input });
    else await gatherPath(input, gathered, excluded);
  }
  return gathered;
}

async function gatherPath(input: string, gathered: Gathered, excluded: string[]): Promise<void> {
  const { sources } = gathered;
  const path = input.startsWith("file://") ? fileURLToPath(input) : userPath(input);
  const info = input === "" ? null : await Deno.stat(path).catch(() => null);
  if (!info?.isDirectory) return void sources.push({ input, path });
  const before = sources.length;
  const visited = new Set(await Promise.all(excluded.map((folder) => Deno.realPath(folder).catch(() => folder))));
  visited.delete(await Deno.realPath(path));
  await walk(input, path, gathered, visited);
  if (sources.length === before) {
    sources.push({ input, problem: `${input} holds no images, PDFs, web pages or text files.` });
  }
}

async function walk(input: string, path: string, gathered: Gathered, visited: Set<string>): Promise<void> {
  // Links are followed, so a folder can turn up twice, or inside itself.
  const real = await Deno.realPath(path);
  if (visited.has(real)) return;
  visited.add(real);
  let names: string[];
  try {
    names = (await Array.fromAsync(Deno.readDir(path))).map(({ name }) => name).filter((name) =>
      !SYSTEM_NAME.test(name)
    );
  } catch (error) {
    return void gathered.sources.push({ input, problem: unreadable(input, error).message });
  }
  for (const name of names.sort(new Intl.Collator("en", { numeric: true }).compare)) {
    const found = { input: under(input, name), path: join(path, name) };
    const info = await Deno.stat(found.path).catch(() => null);
    if (info?.isDirectory) await walk(found.input, found.path, gathered, visited);
    else if (info?.isFile !== false && await isWanted(found.path)) gathered.sources.push(found);
    else gathered.passedOver.push(found.input);
  }
}

/** Not `join`, which would tidy away the `./` of a folder as it was given. */
function under(folder: string, name: string): string {
  return /[\\/]$/.test(folder) ? folder + name : `${folder}${Deno.build.os === "windows" ? "\\" : "/"}${name}`;
}

/** Whether a file found in a folder is one to digest: a document by its name, or a picture by its name or content. */
export async function isWanted(path: string): Promise<boolean> {
  if (SYSTEM_NAME.test(basename(path))) return false;
  if (IMAGE_NAME.test(path) || DOCUMENT_NAME.test(path)) return true;
  return await peek(path).then(({ start }) => imageType(start) !== null, () => false);
}

/** A file's size and first bytes, so that an oversized one is refused without being read. */
export async function peek(path: string): Promise<{ size: number; start: Uint8Array }> {
  const { size, isFile } = await Deno.stat(path);
  if (!isFile) throw new Error("it is not an ordinary file");
  using file = await Deno.open(path);
  const start = new Uint8Array(SNIFFED_BYTES);
  return { size, start: start.subarray(0, await file.read(start) ?? 0) };
}

export function unreadable(input: string, cause: unknown): TascaError {
  if (cause instanceof Deno.errors.NotFound) {
    return new TascaError(
      "not_found",
      `${input} does not exist. Give a file, a folder, or an address that starts with https://.`,
    );
  }
  const why = cause instanceof Deno.errors.PermissionDenied ? "permission is denied" : messageOf(cause);
  return new TascaError("invalid_input", `${input} cannot be read: ${why}.`, { cause });
}
