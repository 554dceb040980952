import { WorkerCalls } from "../../../clients/worker_calls.ts";
import type { ImportReport } from "../../../model/import_report.ts";
import { idByIdentity } from "../../../store/items.ts";
import { bulkWriting } from "../../../store/transfer/bulk_writing.ts";
import type { Pocket } from "../../context.ts";
import type { Contents, EntryReader } from "./entry_reader.ts";
import { Folders } from "./folders.ts";
import { NewLinks, NotAllPlain } from "./new_links.ts";
import type { Entry } from "./prepare.ts";
import { identityOf, saveEntry } from "./save_entry.ts";
import { type ImportInput, type ImportOptions, ImportTask } from "./task.ts";

/** A generous guess at how long one entry takes to save. */
const ENTRY_MS = 1;
const GROUP = 500;
/** An entry with its page counts as this many. */
const PAGE_WEIGHT = 50;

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
  const quick = options.dryRun ? undefined : new NewLinks(pocket, saving);

  function saveGroup(entries: Entry[], saved?: Set<Entry>): void {
    for (const entry of entries) {
      if (saved?.has(entry)) task.report.imported++;
      else task.attempt(entry.url || entry.title || `Entry ${progress.done + 1}`, () => save(entry));
      progress.done++;
    }
  }

  using _ = bulkWriting(pocket.db);
  for (let coming = next(progress.done); progress.done < total && !task.stopped;) {
    const entries = await coming;
    // The worker prepares the next batch while this one is saved. Its fault, if any, is thrown when it is awaited.
    (coming = next(progress.done + entries.length)).catch(() => {});
    for (const group of groupsOf(entries)) {
      await task.each([group], () => saveGroup(group, quick?.save(group))).catch((error) => {
        if (!(error instanceof NotAllPlain)) throw error;
        return task.each(group, (entry) => saveGroup([entry]));
      });
    }
  }
  return task.report;
}

/** Runs of entries that take about as long as each other to save. */
function groupsOf(entries: Entry[]): Entry[][] {
  let weight = 0;
  return [
    ...Map.groupBy(entries, ({ page, notes }) => Math.floor((weight += page ? PAGE_WEIGHT : 1 + notes.length) / GROUP))
      .values(),
  ];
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
