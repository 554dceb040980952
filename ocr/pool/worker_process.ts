import type { ChildProcess } from "node:child_process";
import { constants, setPriority } from "node:os";
import { startWorkerProcess } from "../../clients/worker_processes.ts";
import { TascaError } from "../../model/errors.ts";
import type { Message, Results, Task } from "./messages.ts";

export interface WorkerOptions {
  /** The module that a worker runs. */
  entry: URL;
  threads: number;
  /** A worker that gives no sign of life for this long is taken to hang. */
  silenceMs: number;
}

/** Native allocators keep what a huge image made them take. A worker that has grown past this is replaced. */
const MOST_RESIDENT_BYTES = 400e6;

/** One child process. A process, unlike a thread, gives all its memory back and can crash alone. */
export class WorkerProcess {
  readonly #child: ChildProcess;
  readonly #silenceMs: number;
  /** Resolves when the process has gone, with the cause. */
  readonly ended: Promise<string>;
  #onEnd?: (cause: string) => void;
  #usable = true;

  constructor(options: WorkerOptions) {
    this.#silenceMs = options.silenceMs;
    this.#child = start(options);
    giveWay(this.#child);
    this.ended = new Promise<string>((resolve) => {
      this.#child.on("error", (error) => resolve(error.message));
      this.#child.on("exit", (status, signal) => resolve(signal ?? `exit status ${status}`));
    }).then((cause) => {
      this.#usable = false;
      this.#onEnd?.(cause);
      return cause;
    });
  }

  get usable(): boolean {
    return this.#usable;
  }

  async run<Kind extends keyof Results>(task: Task<Kind>, signal?: AbortSignal): Promise<Results[Kind]> {
    const { promise, resolve, reject } = Promise.withResolvers<Results[Kind]>();
    const giveUp = (reason: unknown): void => {
      reject(reason);
      this.stop();
    };
    const hung = (): void =>
      giveUp(
        new TascaError("timed_out", `Reading ${task.name} stalled for ${this.#silenceMs / 1000} s. Try it again.`),
      );
    const aborted = (): void => giveUp(signal?.reason);
    let watchdog = setTimeout(hung, this.#silenceMs);
    const receive = (message: Message): void => {
      clearTimeout(watchdog);
      if (message === "working") return void (watchdog = setTimeout(hung, this.#silenceMs));
      if ("result" in message) resolve(message.result as Results[Kind]);
      else reject(new TascaError(message.failure.code, message.failure.message));
      if (message.residentBytes > MOST_RESIDENT_BYTES) this.stop();
    };
    this.#onEnd = (cause) =>
      giveUp(new TascaError("unavailable", `The reader stopped while on ${task.name} (${cause}). Try it again.`));
    signal?.addEventListener("abort", aborted);
    this.#child.on("message", receive);
    this.#holdParent(true);
    try {
      // A failed send means that the process is going, which its exit reports.
      this.#child.send(task, () => {});
      return await promise;
    } finally {
      clearTimeout(watchdog);
      signal?.removeEventListener("abort", aborted);
      this.#child.off("message", receive);
      this.#onEnd = undefined;
      if (this.#usable) this.#holdParent(false);
    }
  }

  stop(): void {
    if (!this.#usable) return;
    this.#usable = false;
    this.#holdParent(true);
    this.#child.kill("SIGKILL");
  }

  /** An idle worker must not keep a finished program from ending. */
  #holdParent(hold: boolean): void {
    for (const handle of [this.#child, this.#child.channel]) handle?.[hold ? "ref" : "unref"]();
  }
}

function start({ entry, threads }: WorkerOptions): ChildProcess {
  return startWorkerProcess(entry, {
    serialization: "advanced",
    env: {
      TASCA_OCR_THREADS: String(threads),
      // glibc otherwise keeps a heap for each of the decoder's threads.
      MALLOC_ARENA_MAX: "2",
      DENO_V8_FLAGS: "--expose-gc,--max-semi-space-size=4",
      DENO_NO_UPDATE_CHECK: "1",
    },
  });
}

/** Workers take every core, and pages would otherwise have to queue for one. */
function giveWay({ pid }: ChildProcess): void {
  try {
    if (pid) setPriority(pid, constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // Tasca itself runs at a lower priority still, or the worker has gone, which its exit reports.
  }
}
