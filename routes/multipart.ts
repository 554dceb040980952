import { Buffer } from "node:buffer";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { Busboy } from "@fastify/busboy";

export type Fields = Record<string, string | File | (string | File)[]>;
/** Sees a file as it arrives, by its name, its size so far and its first bytes. It throws to refuse the request. */
export type FileCheck = (name: string, size: number, start: Uint8Array) => unknown;

/** Files under this size are left for the caller to refuse one by one, so that the others with them are kept. */
const CHECKED_FROM_BYTES = 20e6;
const START_BYTES = 4096;

/** Reads a multipart form as it arrives. `Request.formData` holds several copies of all of it before any can be refused. */
export async function readMultipart(request: Request, check?: FileCheck): Promise<Fields> {
  const parts: [string, string | File][] = [];
  const headers = { "content-type": request.headers.get("content-type") ?? "" };
  const parser = new Busboy({
    headers,
    limits: { fieldSize: Infinity, parts: Infinity, fields: Infinity, files: Infinity },
  });
  const refusal = new AbortController();
  parser.on("field", (name: string, value: string) => parts.push([name, value]));
  parser.on("file", (field: string, stream: Readable, name = "", _encoding: string, type: string) => {
    const chunks: Uint8Array<ArrayBuffer>[] = [];
    let size = 0;
    let start: Uint8Array | undefined;
    stream.on("error", (error) => refusal.abort(error));
    stream.on("end", () => parts.push([field, new File(chunks.splice(0), name, { type })]));
    stream.on("data", (chunk: Uint8Array<ArrayBuffer>) => {
      chunks.push(chunk);
      if ((size += chunk.length) < CHECKED_FROM_BYTES) return;
      try {
        check?.(name, size, start ??= Buffer.concat(chunks, START_BYTES));
      } catch (error) {
        refusal.abort(error);
      }
    });
  });
  await pipeline(Readable.from(request.body ?? []), parser, { signal: refusal.signal }).catch((error: unknown) => {
    throw refusal.signal.reason ?? error;
  });
  const named = Map.groupBy(parts, ([name]) => name);
  return Object.fromEntries(
    [...named].map(([name, given]) => [name, given.length > 1 ? given.map(([, value]) => value) : given[0][1]]),
  );
}
