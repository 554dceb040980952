import { WorkerCalls } from "../../../clients/worker_calls.ts";
import type { ImportReport } from "../../../model/import_report.ts";
import { idByIdentity } from "../../../store/items.ts";
import type { Pocket } from "../../context.ts";
import type { Contents, EntryReader } from "./entry_reader.ts";
import { Folders } from "./folders.ts";
import type { Entry } from "./prepare.ts";
import { identityOf, saveEntry } from "./save_entry.ts";
import { type ImportInput, type ImportOptions, ImportTask } from "./task.ts";

/** A generous guess at how long one entry takes to save. */
const ENTRY_MS = 1;

export interface OpenedBookmarks extends AsyncDisposable {
  /** Null if the file is in no known format. */
  contents: Contents | null;
  next(from: number): Promise<Entry[]>;
}

/** Parses a file. Unless it is `tiny`, that happens in a worker, where it holds up no request. */
export async function openBookmarks(
  { config }: Pocket,
  input: ImportInput,
  { dateOrder, tiny }: ImportOptions & { tiny: boolean },
): Promise<OpenedBookmarks> {
  const request = { ...input, limits: config.limits, dateOrder };
  if (tiny) {
    const { open, next } = (await import("./entry_reader.ts")).entryReader();
    return { contents: await open(request), next, async [Symbol.asyncDispose](): Promise<void> {} };
  }
  await using stack = new AsyncDisposableStack();
  const worker = stack.use(new WorkerCalls<EntryReader>(new URL("./worker.ts", import.meta.url)));
  const contents = await worker.call("open", request);
  return Object.assign(stack.move(), { contents, next: (from: number) => worker.call("next", from) });
}

export async function importBookmarks(
  pocket: Pocket,
  { source, total, skipped = [], warnings = [] }: Contents,
  next: OpenedBookmarks["next"],
  options: ImportOptions,
): Promise<ImportReport> {
  const task = new ImportTask(pocket, options, source, total);
  const { progress } = task;
  if (progress.done === 0) skipped.forEach((part) => task.skip(part));
  warnings.forEach((warning) => task.warn(warning));
  const saving = { folders: new Folders(pocket), loadAfterMs: total * ENTRY_MS, warn: task.warn.bind(task) };
  const save = options.dryRun ? pretender(pocket) : (entry: Entry): boolean => saveEntry(pocket, entry, saving);
  while (progress.done < total && !task.stopped) {
    const entries = await next(progress.done);
    await task.each(entries, (entry) => {
      task.attempt(entry.url || entry.title || `Entry ${progress.done + 1}`, () => save(entry));
      progress.done++;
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
