import { deserialize } from "node:v8";
import { inflateRawSync } from "node:zlib";
import { WorkerCalls } from "../../../clients/worker_calls.ts";
import type { ImportReport } from "../../../model/import_report.ts";
import { idByIdentity } from "../../../store/items.ts";
import { bulkWriting } from "../../../store/transfer/bulk_writing.ts";
import type { Pocket } from "../../context.ts";
import { Folders } from "./folders.ts";
import { NewLinks, NotAllPlain } from "./new_links.ts";
import type { Entry } from "./prepare.ts";
import type { Contents } from "./read_entries.ts";
import { identityOf, saveEntry } from "./save_entry.ts";
import { type ImportInput, type ImportOptions, ImportTask } from "./task.ts";
import type { ReadingCalls } from "./worker.ts";

/** A generous guess at how long one entry takes to save. */
const ENTRY_MS = 3;

/** Parses a file. Unless it is `tiny`, that happens in a worker, where it holds up no request. */
export async function bookmarksIn(
  { config }: Pocket,
  input: ImportInput,
  { dateOrder, resume, tiny }: ImportOptions & { tiny: boolean },
): Promise<Contents | null> {
  const request = { ...input, limits: config.limits, dateOrder, done: resume?.done ?? 0 };
  if (tiny) return await (await import("./read_entries.ts")).readEntries(request);
  await using worker = new WorkerCalls<ReadingCalls>(new URL("./worker.ts", import.meta.url));
  return await worker.call("readEntries", request);
}

export async function importBookmarks(
  pocket: Pocket,
  { source, total, groups, skipped = [], warnings = [] }: Contents,
  options: ImportOptions,
): Promise<ImportReport> {
  const task = new ImportTask(pocket, options, source, total);
  const { progress } = task;
  if (progress.done === 0) skipped.forEach((part) => task.skip(part));
  warnings.forEach((warning) => task.warn(warning));
  const saving = { folders: new Folders(pocket), loadAfterMs: total * ENTRY_MS, warn: task.warn.bind(task) };
  const save = options.dryRun ? pretender(pocket) : (entry: Entry): boolean => saveEntry(pocket, entry, saving);
  const quick = options.dryRun ? undefined : new NewLinks(pocket, saving, total);

  function saveGroup(entries: Entry[], saved?: Set<Entry>): void {
    for (const entry of entries) {
      if (saved?.has(entry)) task.report.imported++;
      else task.attempt(entry.url || entry.title || `Entry ${progress.done + 1}`, () => save(entry));
      progress.done++;
    }
  }

  using _ = bulkWriting(pocket.db);
  for (const packed of groups) {
    if (task.stopped) break;
    const group: Entry[] = deserialize(inflateRawSync(packed));
    await task.each([group], () => saveGroup(group, quick?.save(group))).catch((error) => {
      if (!(error instanceof NotAllPlain)) throw error;
      return task.each(group, (entry) => saveGroup([entry]));
    });
  }
  return task.report;
}

/** Says whether an entry would be new. */
function pretender(pocket: Pocket): (entry: Entry) => boolean {
  const seen = new Set<string>();
  return (entry) => {
    const identity = identityOf(entry);
    const isNew = !seen.has(identity) && !idByIdentity(pocket, identity);
    seen.add(identity);
    return isNew;
  };
}
