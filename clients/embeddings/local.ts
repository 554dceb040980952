import type { ChildProcess } from "node:child_process";
import { dirname } from "node:path";
import { TascaError } from "../../model/errors.ts";
import { startWorkerProcess } from "../worker_processes.ts";
import type { ModelFiles } from "./files.ts";

export interface Request {
  id: number;
  files: ModelFiles;
  text: string;
}

export type Answer = { id: number } & ({ vector: number[] } | { fault: string });

const STALL_MS = 60_000;

/** Runs an ONNX sentence model in a child process, which, unlike a thread, gives all its memory back when idle. */
export class LocalModel {
  readonly #waiting = new Map<number, (answer: Answer) => void>();
  #running?: { child: ChildProcess; signature: string; ended: Promise<unknown> };
  #timer?: ReturnType<typeof setTimeout>;
  #lastId = 0;
  #closed = false;

  async embed(files: ModelFiles, text: string, idleMs: number): Promise<number[]> {
    if (this.#closed) throw new TascaError("unavailable", "Tasca is closing.");
    if (this.#running?.signature !== files.signature) this.#start(files.signature);
    const id = ++this.#lastId;
    const answer = await new Promise<Answer>((resolve) => {
      this.#waiting.set(id, resolve);
      this.#watch(idleMs);
      // A failed send means that the process is going, which its exit reports.
      this.#running!.child.send({ id, files, text } satisfies Request, () => {});
    });
    this.#waiting.delete(id);
    this.#watch(idleMs);
    if ("vector" in answer) return answer.vector;
    throw new TascaError(
      "unavailable",
      `The model in ${
        dirname(files.network)
      } could not run (${answer.fault}). Install it again with \`tasca models install\`.`,
    );
  }

  async close(): Promise<void> {
    this.#closed = true;
    await this.#stop("Tasca is closing");
  }

  #start(signature: string): void {
    this.#stop("the model changed");
    const child = startWorkerProcess(new URL("./worker.ts", import.meta.url));
    const ended = new Promise((resolve) => child.on("error", resolve).on("exit", resolve))
      .then(() => this.#running?.child === child && void this.#stop("its process ended"));
    child.on("message", (answer: Answer) => this.#waiting.get(answer.id)?.(answer));
    this.#running = { child, signature, ended };
  }

  /** Ends the process when it has stalled or been idle. An idle one does not keep a finished program from ending. */
  #watch(idleMs: number): void {
    clearTimeout(this.#timer);
    if (!this.#running) return;
    const busy = this.#waiting.size > 0;
    this.#timer = setTimeout(() => this.#stop("it stalled"), busy ? STALL_MS : idleMs);
    if (!busy) Deno.unrefTimer(Number(this.#timer));
    for (const handle of [this.#running.child, this.#running.child.channel]) handle?.[busy ? "ref" : "unref"]();
  }

  #stop(fault: string): Promise<unknown> | undefined {
    const running = this.#running;
    this.#running = undefined;
    clearTimeout(this.#timer);
    for (const [id, resolve] of this.#waiting) resolve({ id, fault });
    running?.child.ref();
    running?.child.kill("SIGKILL");
    return running?.ended;
  }
}
