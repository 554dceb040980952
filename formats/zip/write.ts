import { Buffer } from "node:buffer";
import { setImmediate as pause } from "node:timers/promises";

/** A file to write, in a zip or in a folder. */
export type OutputFile = { name: string } & ({ text: string } | { path: string }) & {
  /** It is not worth compressing, or the format forbids it. */
  stored?: boolean;
};

/** A zip of `files`, made as it is read. */
export async function* zipped(files: Iterable<OutputFile> | AsyncIterable<OutputFile>): AsyncGenerator<Uint8Array> {
  const pipe = new TransformStream<Uint8Array, Uint8Array>();
  const writing = writeAll(files, pipe.writable);
  const reader = pipe.readable.getReader();
  // A fault leaves the pipe open, so the reading is ended here and the fault is thrown below.
  const ended = writing.catch(() => reader.cancel().catch(() => {}));
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
    await writing;
  } finally {
    await reader.cancel(new Error("The zip is no longer wanted.")).catch(() => {});
    await ended;
  }
}

async function writeAll(files: Iterable<OutputFile> | AsyncIterable<OutputFile>, into: WritableStream): Promise<void> {
  const { ZipWriter } = await import("./library.ts");
  // EPUB wants its first file with no extra field and its size in its header.
  const zip = new ZipWriter(into, { useWebWorkers: false, extendedTimestamp: false });
  for await (const file of files) {
    const compression = file.stored ? { level: 0 } : {};
    if ("text" in file) {
      const bytes = Buffer.from(file.text);
      const source = { readable: ReadableStream.from([bytes]), size: bytes.length };
      await zip.add(file.name, source, { ...compression, dataDescriptor: !file.stored });
    } else {
      using opened = await Deno.open(file.path);
      const source = { readable: opened.readable, size: (await opened.stat()).size };
      await zip.add(file.name, source, compression);
    }
    await pause();
  }
  await zip.close();
}
