import { openContext, type Pocket } from "../context.ts";
import { exportItems } from "../transfer/export/export.ts";
import { spool, startImport, type Upload } from "../transfer/import/uploads.ts";
import { unpackVerified } from "./unpack.ts";
import { workshop } from "./workshop.ts";

/**
 * Verifies a backup, then queues an import of what the owner had in it, and returns the import's id. Unlike a
 * restore, this replaces nothing and so can be done while the server runs. The backup's database is opened, so only
 * an admin may be allowed to.
 */
export async function bringBack(pocket: Pocket, upload: Upload): Promise<string> {
  await using archive = await spool(pocket, upload);
  await using folder = await workshop(pocket.dataDir, "restore");
  await unpackVerified(archive, folder.path);
  const earlier = await openContext({ data: folder.path, config: {}, offline: true, warn: pocket.warn });
  try {
    const { body } = await exportItems(earlier.pocket(pocket.owner), "json");
    return await startImport(pocket, { name: upload.name, body: ReadableStream.from(body) });
  } finally {
    await earlier.close();
  }
}
