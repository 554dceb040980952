import { Buffer } from "node:buffer";
import { basename, join, sep } from "node:path";
import { messageOf, TascaError } from "../../model/errors.ts";
import {
  forgetRefusalsUnder,
  hasTaken,
  saveWatchedFile,
  stampsUnder,
  type WatchedFile,
} from "../../store/feeds/watched_files.ts";
import { acceptedType } from "../capture/file_type.ts";
import type { Pocket } from "../context.ts";
import { isWanted, peek } from "../digest/inputs.ts";
import { Alarm } from "./alarm.ts";
import { listFolder, stampOf } from "./listing.ts";
import { looksUnfinished } from "./whole.ts";

/** A file that looks cut short is taken all the same after this many settling times, so that its fault is shown. */
const PATIENCE = 60;
const BATCH = 100;
/** The rest between looks is at least this many times what a look took, which keeps a large or slow folder cheap. */
const REST_FACTOR = 10;

/** A file that is new and fully written. */
export type Arrived = Omit<WatchedFile, "error">;

export interface WatchOptions {
  signal: AbortSignal;
  /** Folders inside that Tasca itself writes to. */
  excluded: string[];
  /** Takes the files that were dealt with before, too. */
  afresh?: boolean;
}

/** Finds the files that arrive in one folder. It lists the folder again and again, which works on any kind of disk. */
export class FolderWatch {
  /** Why the folder, or a part of it, cannot be read at present. */
  problem: string | null = null;
  readonly #done: Map<string, string>;
  readonly #changing = new Map<string, { stamp: string; since: number; unfinished?: boolean }>();

  constructor(readonly pocket: Pocket, readonly folder: string, readonly options: WatchOptions) {
    forgetRefusalsUnder(pocket, join(folder, sep));
    this.#done = options.afresh ? new Map() : stampsUnder(pocket, join(folder, sep));
  }

  /** Gives batches until the signal aborts. A file comes again unless it is passed to `dealtWith`. */
  async *arrivals(): AsyncIterable<Arrived[]> {
    using alarm = new Alarm(this.folder, this.options.signal);
    while (!this.options.signal.aborted) {
      const started = performance.now();
      const settled = await this.#settledFiles();
      const lookMs = performance.now() - started;
      for (let start = 0; start < settled.length; start += BATCH) {
        const batch: Arrived[] = [];
        for (const path of settled.slice(start, start + BATCH)) {
          const file = this.options.signal.aborted ? null : await this.#examine(path);
          if (file) batch.push(file);
        }
        if (this.options.signal.aborted) return;
        if (batch.length) yield batch;
      }
      const { interval_seconds, settle_seconds } = this.pocket.config.watch;
      const settling = [...this.#changing.values()].some(({ unfinished }) => !unfinished);
      const restMs = settling ? Math.min(settle_seconds, interval_seconds) * 1000 : interval_seconds * 1000;
      await alarm.wait(Math.max(restMs, lookMs * (settling ? 1 : REST_FACTOR)), lookMs);
    }
  }

  /** A file that was refused is tried again when it changes, and at the next start. */
  dealtWith(file: Arrived, error: string | null = null): void {
    saveWatchedFile(this.pocket, { ...file, error });
    this.#done.set(file.path, file.stamp);
    this.#changing.delete(file.path);
  }

  /** The new files that have not changed for a while. By our own clock, since a share's may be wrong. */
  async #settledFiles(): Promise<string[]> {
    const files = await this.#list();
    const now = performance.now();
    for (const path of this.#changing.keys()) if (!files.has(path)) this.#changing.delete(path);
    for (const [path, stamp] of files) {
      if (this.#done.get(path) === stamp) this.#changing.delete(path);
      else if (this.#changing.get(path)?.stamp !== stamp) this.#changing.set(path, { stamp, since: now });
    }
    const settleMs = this.pocket.config.watch.settle_seconds * 1000;
    return [...this.#changing].filter(([, { since }]) => now - since >= settleMs).map(([path]) => path)
      .sort(new Intl.Collator("en", { numeric: true }).compare);
  }

  async #list(): Promise<Map<string, string>> {
    try {
      const { files, closed } = await listFolder(this.folder, this.options.excluded);
      this.#report(closed.length ? `${closed[0]} cannot be read, so its files are not saved.` : null);
      return files;
    } catch (error) {
      const why = error instanceof Deno.errors.NotFound ? "is not there" : `cannot be read (${messageOf(error)})`;
      this.#report(`${this.folder} ${why}. Tasca keeps looking for it.`);
      return new Map();
    }
  }

  #report(problem: string | null): void {
    if (problem && problem !== this.problem) this.pocket.warn(problem);
    this.problem = problem;
  }

  /** The file, if it is one to save now. */
  async #examine(path: string): Promise<Arrived | null> {
    const state = this.#changing.get(path)!;
    const file: Arrived = { path, stamp: state.stamp, hash: null };
    const patient = performance.now() - state.since < PATIENCE * this.pocket.config.watch.settle_seconds * 1000;
    try {
      const { size, start } = await peek(path);
      if (!await isWanted(path)) return this.#passOver(file);
      // This throws for a file that is over the limit, which must not be read into memory.
      const { family } = acceptedType(this.pocket.config, basename(path), size, start);
      const bytes = await Deno.readFile(path);
      if (stampOf(await Deno.stat(path)) !== state.stamp) return null;
      state.unfinished = patient && (family === "image" || family === "pdf") && looksUnfinished(bytes);
      if (state.unfinished) return null;
      file.hash = Buffer.from(await crypto.subtle.digest("SHA-256", bytes)).toString("hex");
    } catch (error) {
      // It may be empty as yet, or locked by the program that is writing it. Saving it will give the reason.
      state.unfinished = patient && !(error instanceof TascaError && error.code === "too_large");
      return state.unfinished ? null : file;
    }
    // A file that was only renamed or touched must not bring back an item that has since been deleted.
    return !this.options.afresh && hasTaken(this.pocket, file.hash) ? this.#passOver(file) : file;
  }

  #passOver(file: Arrived): null {
    this.dealtWith(file);
    return null;
  }
}
