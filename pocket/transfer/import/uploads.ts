import { join } from "node:path";
import { newId } from "../../../model/id.ts";
import type { ImportReport } from "../../../model/import_report.ts";
import type { DateOrder } from "../../../model/transfer.ts";
import { storageError } from "../../../store/storage_error.ts";
import { insertImport } from "../../../store/transfer/imports.ts";
import type { Context, Pocket } from "../../context.ts";
import { enqueue } from "../../jobs/queue.ts";
import type { ImportOptions } from "./task.ts";

export interface Upload {
  name: string;
  body: ReadableStream<Uint8Array>;
}

/** Where files wait while they are imported or packed. A chore clears what a crash leaves here. */
export function scratchFolder({ dataDir }: Pick<Context, "dataDir">): string {
  return join(dataDir, "scratch");
}

/** Writes an upload into the scratch folder. Disposing of the result removes it. */
export async function spool(context: Context, { name, body }: Upload): Promise<Spooled> {
  const id = newId();
  const path = join(scratchFolder(context), id);
  const remove = (): Promise<void> => Deno.remove(path).catch(() => {});
  try {
    await Deno.mkdir(scratchFolder(context), { recursive: true });
    await Deno.writeFile(path, body);
  } catch (error) {
    await remove();
    throw storageError(error, path);
  }
  return { id, name, path, [Symbol.asyncDispose]: remove };
}

interface Spooled extends AsyncDisposable {
  id: string;
  name: string;
  path: string;
}

/** Imports an upload, and waits for the report. */
export async function importUpload(pocket: Pocket, upload: Upload, options: ImportOptions): Promise<ImportReport> {
  await using file = await spool(pocket, upload);
  const { importFile } = await import("./import_file.ts");
  return await importFile(pocket, { name: file.name, path: file.path }, options);
}

/** Queues the import of an upload and returns its id. It carries on after a restart. */
export async function startImport(pocket: Pocket, upload: Upload, dateOrder?: DateOrder): Promise<string> {
  const { id, name } = await spool(pocket, upload);
  pocket.db.transaction(() => {
    insertImport(pocket, id, name);
    enqueue(pocket, { kind: "import", key: id, payload: { id, dateOrder } });
  });
  return id;
}
