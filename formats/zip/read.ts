import { messageOf, TascaError } from "../../model/errors.ts";
import { Reader, ZipReader } from "./library.ts";

const MOST_MEMBERS = 2_000_000;

export interface ZipMember {
  name: string;
  /** Unpacked. A member that holds more than it says is refused as soon as that shows. */
  size: number;
  /** Hands over the content piece by piece, and throws if its checksum is wrong. */
  unpack(take: (chunk: Uint8Array) => Promise<void> | void): Promise<void>;
}

class FileReader extends Reader<Deno.FsFile> {
  constructor(private readonly file: Deno.FsFile) {
    super(file);
    this.size = file.statSync().size;
  }

  // Synchronous, so that no other read can move the file's position in between.
  override readUint8Array(start: number, length: number): Uint8Array {
    const bytes = new Uint8Array(Math.max(0, Math.min(length, this.size - start)));
    this.file.seekSync(start, Deno.SeekMode.Start);
    for (let filled = 0; filled < bytes.length;) filled += this.file.readSync(bytes.subarray(filled)) ?? Infinity;
    return bytes;
  }
}

/** The files in a zip. Only its index is read until one is unpacked. `name` is for errors. */
export async function zipMembers(file: Deno.FsFile, name: string): Promise<ZipMember[]> {
  const damaged = (cause: unknown): never => {
    if (cause instanceof TascaError) throw cause;
    const message = `${name} is damaged or cut short (${messageOf(cause)}). Copy or download it again.`;
    throw new TascaError("invalid_input", message, { cause });
  };
  const members: ZipMember[] = [];
  try {
    const zip = new ZipReader(new FileReader(file), { useWebWorkers: false, checkCrc32: true });
    for await (const entry of zip.getEntriesGenerator()) {
      if (entry.directory) continue;
      if (entry.encrypted) throw new TascaError("unsupported", `${name} has a password. Unpack it first.`);
      if (members.length === MOST_MEMBERS) throw new TascaError("too_large", `${name} holds too many files.`);
      members.push({
        name: entry.filename,
        size: entry.uncompressedSize,
        async unpack(take): Promise<void> {
          let room = entry.uncompressedSize;
          const write = (chunk: Uint8Array): Promise<void> | void => {
            if ((room -= chunk.length) < 0) throw new Error(`${entry.filename} is larger than it says`);
            return take(chunk);
          };
          await entry.getData(new WritableStream({ write })).catch(damaged);
        },
      });
    }
  } catch (cause) {
    damaged(cause);
  }
  return members;
}

export async function bytesOf(member: ZipMember): Promise<Uint8Array> {
  const bytes = new Uint8Array(member.size);
  let filled = 0;
  await member.unpack((chunk) => {
    bytes.set(chunk, filled);
    filled += chunk.length;
  });
  return bytes;
}
