import { join } from "node:path";
import { WorkerCalls } from "../../clients/worker_calls.ts";
import { storageError } from "../../store/storage_error.ts";
import type { SnapshotCalls } from "../../store/transfer/snapshot_worker.ts";
import { scratchFolder } from "../transfer/import/uploads.ts";

export interface Workshop extends AsyncDisposable {
  path: string;
}

/** A folder to work in, on the pocket's own disk so that its files can be moved into place. Use `await using`. */
export async function workshop(dataDir: string, prefix: string): Promise<Workshop> {
  const path = join(scratchFolder({ dataDir }), `${prefix}-${crypto.randomUUID()}`);
  await Deno.mkdir(path, { recursive: true, mode: 0o700 }).catch((error) => {
    throw storageError(error, dataDir);
  });
  return { path, [Symbol.asyncDispose]: () => Deno.remove(path, { recursive: true }).catch(() => {}) };
}

/** Does one of the slow jobs on a whole database, off the thread that answers requests. */
export async function inWorker<Name extends keyof SnapshotCalls>(
  name: Name,
  argument: Parameters<SnapshotCalls[Name]>[0],
): Promise<ReturnType<SnapshotCalls[Name]>> {
  const module = new URL("../../store/transfer/snapshot_worker.ts", import.meta.url);
  await using worker = new WorkerCalls<SnapshotCalls>(module);
  return await worker.call(name, argument);
}
