/** A folder that is being filled sends a flood of events, and each look lists all of it. */
const SHORTEST_REST_MS = 250;

/** Waits for `ms`, or until the system tells of a change in the folder. Network shares tell of none. */
export class Alarm implements Disposable {
  readonly #signal: AbortSignal;
  #events?: Deno.FsWatcher;
  #changed = false;
  #hurry?: () => void;

  constructor(readonly folder: string, signal: AbortSignal) {
    this.#signal = signal;
  }

  /** `leastMs` is the rest that even a change does not cut short. */
  async wait(ms: number, leastMs: number): Promise<void> {
    if (this.#signal.aborted) return;
    if (!this.#events) void this.#listen();
    const { promise, resolve } = Promise.withResolvers<unknown>();
    const timers = [setTimeout(resolve, ms)];
    this.#hurry = (): void => {
      this.#hurry = undefined;
      timers.push(setTimeout(resolve, Math.max(leastMs, SHORTEST_REST_MS)));
    };
    if (this.#changed) this.#hurry();
    this.#signal.addEventListener("abort", resolve);
    await promise;
    this.#signal.removeEventListener("abort", resolve);
    timers.forEach((timer) => clearTimeout(timer));
    [this.#hurry, this.#changed] = [undefined, false];
  }

  [Symbol.dispose](): void {
    this.#events?.close();
  }

  async #listen(): Promise<void> {
    try {
      // Not recursive: setting that up walks the whole tree on this thread. Listing finds what is deeper.
      this.#events = Deno.watchFs(this.folder, { recursive: false });
      for await (const { kind } of this.#events) {
        if (kind === "access") continue;
        this.#changed = true;
        this.#hurry?.();
      }
    } catch {
      // Events only make it quicker. A folder that is missing or sends none is still listed.
    }
    this.#events = undefined;
  }
}
