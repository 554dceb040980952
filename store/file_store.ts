import { dirname, join } from "node:path";
import { TascaError } from "../model/errors.ts";
import { storageError } from "./storage_error.ts";

const FILE_HASH = /^[0-9a-f]{64}$/;

async function hashOf(bytes: Uint8Array): Promise<string> {
  return new Uint8Array(await crypto.subtle.digest("SHA-256", bytes as BufferSource)).toHex();
}

/** Files named by the SHA-256 of their content, so that each is stored once and never changes. */
export class FileStore {
  constructor(readonly root: string) {}

  path(hash: string): string {
    if (!FILE_HASH.test(hash)) throw new TascaError("invalid_input", `"${hash}" is not the name of a stored file.`);
    return join(this.root, hash.slice(0, 2), hash);
  }

  /** Returns the hash once the file is whole and on disk. */
  async put(bytes: Uint8Array): Promise<string> {
    const hash = await hashOf(bytes);
    const path = this.path(hash);
    const partial = `${path}.${crypto.randomUUID()}.part`;
    try {
      if ((await Deno.stat(path).catch(() => null))?.size === bytes.length) {
        // The sweep for unused files spares recent ones, which gives the caller time to refer to this one.
        await Deno.utime(path, new Date(), new Date());
        return hash;
      }
      await Deno.mkdir(dirname(path), { recursive: true });
      await writeDurably(partial, bytes);
      await Deno.rename(partial, path);
      await syncFolder(dirname(path));
      return hash;
    } catch (error) {
      await Deno.remove(partial).catch(() => {});
      throw storageError(error, this.root);
    }
  }

  async read(hash: string): Promise<Uint8Array> {
    try {
      return await Deno.readFile(this.path(hash));
    } catch (cause) {
      if (!(cause instanceof Deno.errors.NotFound)) throw cause;
      throw new TascaError("not_found", "The stored file is missing. Save the original again, or restore a backup.", {
        cause,
      });
    }
  }

  /** The path of everything in the store, unfinished writes included. */
  async *paths(): AsyncIterable<string> {
    if (!await Deno.stat(this.root).catch(() => null)) return;
    for await (const folder of Deno.readDir(this.root)) {
      if (!folder.isDirectory) continue;
      for await (const file of Deno.readDir(join(this.root, folder.name))) {
        yield join(this.root, folder.name, file.name);
      }
    }
  }
}

async function writeDurably(path: string, bytes: Uint8Array): Promise<void> {
  using file = await Deno.open(path, { write: true, createNew: true });
  for (let written = 0; written < bytes.length;) written += await file.write(bytes.subarray(written));
  await file.syncData();
}

/** A file's new name survives a power cut only once its folder is on disk too. */
async function syncFolder(path: string): Promise<void> {
  // Windows, and some network file systems, cannot do this.
  using folder = await Deno.open(path).catch(() => null);
  await folder?.sync().catch(() => {});
}
