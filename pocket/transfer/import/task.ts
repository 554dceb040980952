import { setTimeout as rest } from "node:timers/promises";
import { messageOf, TascaError } from "../../../model/errors.ts";
import type { ImportReport, Skipped } from "../../../model/import_report.ts";
import type { DateOrder, ImportProgress } from "../../../model/transfer.ts";
import { hastyTransaction } from "../../../store/transfer/bulk_writing.ts";
import type { Pocket } from "../../context.ts";

/** Each commit rewrites pages of every index, so slices are as long as a page can bear to wait. */
const SLICE_MS = 100;
/** Leaves the database free between slices, for a server that runs beside the command line. */
const REST_MS = 3;
const MOST_WARNINGS = 50;
const LONGEST_LABEL = 200;

export interface ImportInput {
  path: string;
  /** What the person calls the file. */
  name: string;
}

export interface ImportOptions {
  dryRun?: boolean;
  dateOrder?: DateOrder;
  /** The program that the file must be from, such as `pocket`. */
  program?: string;
  /** Where an interrupted import of the same file had got to. */
  resume?: ImportProgress;
  /** Called inside each slice's transaction. Returning false stops the import there, keeping what is saved. */
  onProgress?(progress: ImportProgress): boolean | void;
}

/** The counts of one import, and the pace at which it writes. */
export class ImportTask {
  readonly progress: ImportProgress;
  stopped = false;

  constructor(private readonly pocket: Pocket, readonly options: ImportOptions, source: string, total: number) {
    const report: ImportReport = { source, imported: 0, duplicates: 0, skipped: [], warnings: [] };
    this.progress = { ...options.resume?.done ? options.resume : { done: 0, report }, total };
  }

  get report(): ImportReport {
    return this.progress.report;
  }

  warn(message: string): void {
    const warnings = this.report.warnings ??= [];
    if (warnings.length < MOST_WARNINGS && !warnings.includes(message)) warnings.push(message);
  }

  skip({ entry, reason }: Skipped): void {
    this.report.skipped.push({ entry: entry.slice(0, LONGEST_LABEL).toWellFormed(), reason });
  }

  /** Saves all of one entry or none of it. `save` says whether it was new, or nothing if it is not to be counted. */
  attempt(label: string, save: () => boolean | undefined): void {
    try {
      const isNew = this.pocket.db.transaction(save);
      if (isNew !== undefined) this.report[isNew ? "imported" : "duplicates"]++;
    } catch (error) {
      // A full disk is no fault of the entry's, and the next would fail too.
      if (error instanceof TascaError && error.code === "storage") throw error;
      this.skip({ entry: label, reason: messageOf(error) });
    }
  }

  /** Does `work` for each entry. The progress is committed with the entries, so that a crash cannot part them. */
  async each<Entry>(entries: Entry[], work: (entry: Entry) => void): Promise<void> {
    for (let next = 0; next < entries.length && !this.stopped;) {
      const until = performance.now() + SLICE_MS;
      hastyTransaction(this.pocket.db, () => {
        do work(entries[next++]); while (next < entries.length && performance.now() < until);
        this.stopped = this.options.onProgress?.(this.progress) === false;
      });
      await rest(REST_MS);
    }
  }
}
