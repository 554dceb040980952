const BAR_WIDTH = 24;
const CLEAR_LINE = "\r\x1b[2K";

/** A bar with the time left, drawn on stderr when that is a terminal. */
export class Progress {
  readonly #shown = Deno.stderr.isTerminal();
  readonly #started = performance.now();
  #done = 0;
  /** Those that took real work. What was already saved goes by at once, and says nothing of the pace. */
  #worked = 0;

  constructor(readonly total: number) {
    this.#draw();
  }

  /** Counts one input, after letting `report` print above the bar. */
  advance({ worked }: { worked: boolean }, report: () => void): void {
    this.clear();
    report();
    this.#done++;
    if (worked) this.#worked++;
    this.#draw();
  }

  clear(): void {
    this.#write(CLEAR_LINE);
  }

  #draw(): void {
    this.#write(
      progressLine(this.#done, this.total, this.#worked && (performance.now() - this.#started) / this.#worked),
    );
  }

  #write(text: string): void {
    if (this.#shown) Deno.stderr.writeSync(new TextEncoder().encode(text));
  }
}

export function progressLine(done: number, total: number, msEach: number): string {
  const filled = Math.round(BAR_WIDTH * done / total);
  const left = msEach > 0 && done < total ? `  about ${duration((total - done) * msEach)} left` : "";
  return `${"█".repeat(filled)}${"░".repeat(BAR_WIDTH - filled)} ${done}/${total}${left}`;
}

export function duration(ms: number): string {
  const seconds = Math.max(1, Math.round(ms / 1000));
  if (seconds < 90) return `${seconds} s`;
  const minutes = Math.round(seconds / 60);
  return minutes < 90 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}
