import { constants, gunzipSync } from "node:zlib";
import { unzipSync } from "fflate";
import { TascaError } from "../../model/errors.ts";

export interface ListFile {
  name: string;
  bytes: Uint8Array;
}

const WANTED = /^(?!__MACOSX\/).*\.(?:csv|zip)$/i;
const START_BYTES = 4096;

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3 && bytes[3] === 4;
}

/** The first few thousand bytes of a file, unpacked if it is gzipped. */
export function startOf(bytes: Uint8Array): Uint8Array {
  const start = bytes.subarray(0, START_BYTES);
  try {
    return isGzip(bytes) ? gunzipSync(start, { finishFlush: constants.Z_SYNC_FLUSH }).subarray(0, START_BYTES) : start;
  } catch {
    return start;
  }
}

export function gunzipped({ name, bytes }: ListFile, megabytes: number): ListFile {
  try {
    return { name, bytes: isGzip(bytes) ? gunzipSync(bytes, { maxOutputLength: Math.ceil(megabytes * 1e6) }) : bytes };
  } catch (cause) {
    throw cause instanceof RangeError ? tooLarge(name, megabytes) : damaged(name, cause);
  }
}

/** The CSV files in a zip, and in the zips that it holds: Notion packs an export twice. */
export function csvFilesIn(file: ListFile, megabytes: number): ListFile[] {
  let room = megabytes * 1e6;
  const unzip = (bytes: Uint8Array): ListFile[] => {
    const files = unzipSync(bytes, {
      filter({ name, originalSize }) {
        if (!WANTED.test(name)) return false;
        room -= originalSize;
        if (room < 0) throw tooLarge(file.name, megabytes);
        return true;
      },
    });
    return Object.entries(files).map(([path, bytes]) => ({ name: path.split("/").at(-1)!, bytes }));
  };
  try {
    return unzip(file.bytes).flatMap((inner) => isZip(inner.bytes) ? unzip(inner.bytes) : inner)
      .filter(({ bytes }) => !isZip(bytes));
  } catch (cause) {
    throw cause instanceof TascaError ? cause : damaged(file.name, cause);
  }
}

export function tooLarge(name: string, megabytes: number): TascaError {
  return new TascaError("too_large", `${name} holds more than the limit of ${megabytes} MB (limits.import_mb).`);
}

function damaged(name: string, cause: unknown): TascaError {
  return new TascaError("invalid_input", `${name} is damaged or cut short. Download it again.`, { cause });
}
