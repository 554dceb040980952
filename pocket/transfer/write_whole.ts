import { dirname } from "node:path";
import { messageOf, TascaError } from "../../model/errors.ts";

export async function writeAll(file: Pick<Deno.FsFile, "write">, body: AsyncIterable<Uint8Array>): Promise<void> {
  for await (const chunk of body) {
    for (let written = 0; written < chunk.length;) written += await file.write(chunk.subarray(written));
  }
}

/** Writes a file that appears whole or not at all, and returns its size. */
export async function writeWhole(path: string, body: AsyncIterable<Uint8Array>): Promise<number> {
  const partial = `${path}.${crypto.randomUUID().slice(0, 8)}.part`;
  try {
    await Deno.mkdir(dirname(path), { recursive: true });
    {
      using file = await Deno.open(partial, { write: true, createNew: true, mode: 0o600 });
      await writeAll(file, body);
      await file.syncData();
    }
    await Deno.rename(partial, path);
    return (await Deno.stat(path)).size;
  } catch (cause) {
    await Deno.remove(partial).catch(() => {});
    if (cause instanceof TascaError) throw cause;
    const [why] = messageOf(cause).split(" (os error");
    throw new TascaError("storage", `${path} cannot be written: ${why}.`, { cause });
  }
}
