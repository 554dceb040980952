import { Buffer } from "node:buffer";
import { gunzipSync } from "node:zlib";
import { TascaError } from "../../model/errors.ts";
import { isGzip, tooLarge } from "../anime/packed.ts";
import type { NamedBytes } from "./bookmark.ts";

const MOZ_LZ4 = "mozLz40\0";

/** The content of a gzipped file or of a Firefox `.jsonlz4` backup. Any other file is returned as it is. */
export async function unpacked({ name, bytes }: NamedBytes, megabytes: number): Promise<NamedBytes> {
  const isLz4 = Buffer.from(bytes.subarray(0, MOZ_LZ4.length)).toString("latin1") === MOZ_LZ4;
  if (!isLz4 && !isGzip(bytes)) return { name, bytes };
  const room = megabytes * 1e6;
  try {
    const size = isLz4 ? Buffer.from(bytes.subarray(8, 12)).readUInt32LE() : await gunzippedSize(bytes, room);
    if (size > room) throw tooLarge(name, megabytes);
    return { name, bytes: isLz4 ? lz4Block(bytes.subarray(12), size) : gunzipSync(bytes) };
  } catch (cause) {
    if (cause instanceof TascaError) throw cause;
    throw new TascaError("invalid_input", `${name} is damaged or cut short. Copy it again.`, { cause });
  }
}

/** Counts without keeping anything, so that a bomb costs no memory. Stops once past `most`. */
async function gunzippedSize(bytes: Uint8Array, most: number): Promise<number> {
  const SIP = 4096;
  const sips = Array.from(
    { length: Math.ceil(bytes.length / SIP) },
    (_, at) => bytes.subarray(at * SIP, (at + 1) * SIP),
  );
  let size = 0;
  for await (const chunk of ReadableStream.from(sips as BufferSource[]).pipeThrough(new DecompressionStream("gzip"))) {
    if ((size += chunk.length) > most) break;
  }
  return size;
}

/** An LZ4 block is runs of literal bytes, each followed by a copy of earlier output. */
function lz4Block(input: Uint8Array, size: number): Uint8Array {
  const output = new Uint8Array(size);
  let [from, to] = [0, 0];
  const lengthOf = (nibble: number): number => {
    let length = nibble;
    for (let more = nibble === 15; more; more = input[from++] === 255) length += input[from];
    return length;
  };
  while (from < input.length) {
    const token = input[from++];
    const literals = lengthOf(token >> 4);
    output.set(input.subarray(from, from += literals), to);
    to += literals;
    if (from >= input.length) break;
    const distance = input[from++] | input[from++] << 8;
    const end = to + lengthOf(token & 15) + 4;
    if (distance === 0 || distance > to || end > size) throw new RangeError("A copy points outside the file.");
    for (; to < end; to++) output[to] = output[to - distance];
  }
  if (to !== size || from !== input.length) throw new RangeError("The file ends early.");
  return output;
}
