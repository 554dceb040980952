import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { dirname } from "node:path";
import { z } from "zod";
import { TascaError } from "../../model/errors.ts";
import { VERSION } from "../../model/version.ts";
import type { ZipMember } from "../zip/read.ts";
import type { OutputFile } from "../zip/write.ts";

// A backup is a zip laid out like a pocket's folder, with a manifest, so that any unzip program can open it too.

const ARCHIVE_VERSION = 1;
const DATABASE = "tasca.db";
const MANIFEST = "manifest.json";
const LONGEST_MANIFEST = 100e6;
const STORED_FILE = /^files\/[\da-f]{2}\/([\da-f]{64})$/;

const ManifestSchema = z.object({
  format: z.literal("tasca-backup"),
  version: z.int(),
  created_at: z.string(),
  database_sha256: z.string(),
  /** Files that the database names, but that were lost or damaged before the backup was taken. */
  missing: z.array(z.string()),
});
export type Manifest = z.output<typeof ManifestSchema>;

/** Where a pocket's parts are, or are to go. */
export interface PocketPaths {
  database: string;
  file(hash: string): string;
}

/** The members of a backup. `onMissing` hears of each stored file that cannot go in. */
export async function* backupFiles(
  paths: PocketPaths,
  hashes: string[],
  { now, onMissing }: { now: Date; onMissing(hash: string): void },
): AsyncGenerator<OutputFile> {
  yield { name: DATABASE, path: paths.database };
  const missing: string[] = [];
  for (const hash of hashes) {
    const path = paths.file(hash);
    const found = await hashOfFile(path).catch((error) => error.code === "ENOENT" ? null : Promise.reject(error));
    if (found === hash) yield { name: `files/${hash.slice(0, 2)}/${hash}`, path, stored: true };
    else missing.push(hash);
  }
  missing.forEach(onMissing);
  const manifest: Manifest = {
    format: "tasca-backup",
    version: ARCHIVE_VERSION,
    created_at: now.toISOString(),
    database_sha256: await hashOfFile(paths.database),
    missing,
  };
  yield { name: MANIFEST, text: JSON.stringify({ ...manifest, tasca: VERSION }, null, 2) };
}

/**
 * Unpacks a backup and checks every byte against its hash. No name in the zip is used as a path.
 * `room` is how many bytes the disk can take.
 */
export async function unpackBackup(
  { path, name }: { path: string; name: string },
  into: PocketPaths,
  room: number,
): Promise<{ manifest: Manifest; hashes: Set<string> }> {
  const { bytesOf, zipMembers } = await import("../zip/read.ts");
  using file = await Deno.open(path);
  const members = await zipMembers(file, name);
  const [database, listing] = [DATABASE, MANIFEST].map((wanted) => members.find((member) => member.name === wanted));
  const manifest = listing && listing.size < LONGEST_MANIFEST && manifestOf(await bytesOf(listing), name);
  if (!database || !manifest) throw new TascaError("invalid_input", `${name} is not a backup made by "tasca backup".`);
  const size = members.reduce((sum, member) => sum + member.size, 0);
  if (size > room) {
    throw new TascaError(
      "too_large",
      `${name} unpacks to ${Math.ceil(size / 1e6)} MB, which is more than the disk has free.`,
    );
  }
  await unpackAs(database, into.database, manifest.database_sha256, name);
  const hashes = new Set<string>();
  for (const member of members) {
    const hash = STORED_FILE.exec(member.name)?.[1];
    if (hash) await unpackAs(member, into.file(hash), hash, name).then(() => hashes.add(hash));
  }
  return { manifest, hashes };
}

function manifestOf(bytes: Uint8Array, name: string): Manifest | undefined {
  let given: { format?: unknown; version?: unknown } | null;
  try {
    given = JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    return undefined;
  }
  if (given?.format === "tasca-backup" && Number(given.version) > ARCHIVE_VERSION) {
    throw new TascaError("unsupported", `${name} was made by a newer Tasca. Update Tasca to restore it.`);
  }
  return ManifestSchema.safeParse(given).data;
}

async function unpackAs(member: ZipMember, path: string, expected: string, name: string): Promise<void> {
  await Deno.mkdir(dirname(path), { recursive: true });
  using file = await Deno.open(path, { write: true, create: true, truncate: true });
  const hash = createHash("sha256");
  await member.unpack(async (chunk) => {
    hash.update(chunk);
    try {
      for (let written = 0; written < chunk.length;) written += await file.write(chunk.subarray(written));
    } catch (cause) {
      throw new TascaError("storage", `${name} cannot be unpacked: the disk failed or is full.`, { cause });
    }
  });
  if (hash.digest("hex") !== expected) {
    throw new TascaError("invalid_input", `${name} is damaged: ${member.name} has changed. Use another backup.`);
  }
  await file.syncData();
}

async function hashOfFile(path: string): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of createReadStream(path)) hash.update(chunk);
  return hash.digest("hex");
}
