import { clearTimeout, setTimeout } from "node:timers";
import { Worker } from "node:worker_threads";
import type { Config } from "../../model/config/schema.ts";
import { messageOf, TascaError } from "../../model/errors.ts";
import type { Loaded, Page } from "../loader.ts";
import { PageError } from "./page_error.ts";
import type { PageJob, PageResult } from "./page_worker.ts";

const TIME_LIMIT_MS = 20_000;
const IDLE_MS = 30_000;

export interface PageReader {
  /** Throws a `PageError`: `blocked` for a wall, `bad_reply` for a shell that needs scripts, or `not_found`. */
  read(page: Page): Promise<Loaded>;
  /** Stops the worker at once, failing the pages in hand. A later `read` starts another. */
  close(): Promise<void>;
}

export interface PageReaderOptions {
  /** For one page, from when its turn comes. */
  timeLimitMs?: number;
  /** How long an unused worker is kept. */
  idleMs?: number;
}

/** Reads pages one at a time in a worker, which starts on first use and never keeps a finished program alive. */
export function createPageReader(
  config: Pick<Config, "limits">,
  options: PageReaderOptions = {},
): PageReader {
  let worker: Worker | undefined;
  let idleTimer: ReturnType<typeof setTimeout> | undefined;
  let queue: Promise<unknown> = Promise.resolve();
  let closings = 0;

  function start(): Worker {
    const started = new Worker(new URL("./page_worker.ts", import.meta.url));
    const forget = (): void => {
      if (worker === started) worker = undefined;
    };
    return started.on("error", forget).on("exit", forget);
  }

  async function stop(): Promise<void> {
    clearTimeout(idleTimer);
    const stopping = worker;
    worker = undefined;
    await stopping?.terminate();
  }

  async function readNow({ url, html }: Page): Promise<Loaded> {
    clearTimeout(idleTimer);
    const current = worker ??= start();
    current.ref();
    let result: PageResult;
    try {
      const job = { url: url.href, html, maxDepth: config.limits.nesting_depth };
      result = await ask(current, job, options.timeLimitMs ?? TIME_LIMIT_MS);
    } catch (error) {
      await stop();
      throw error;
    }
    current.unref();
    idleTimer = setTimeout(stop, options.idleMs ?? IDLE_MS).unref();
    if ("loaded" in result) return result.loaded;
    throw new PageError(result.code, result.message, result.preview);
  }

  function read(page: Page): Promise<Loaded> {
    const asked = closings;
    const done = queue.then(() => {
      if (closings !== asked) throw new TascaError("unavailable", "Tasca stopped before the page was read.");
      return readNow(page);
    });
    queue = done.catch(() => {});
    return done;
  }

  async function close(): Promise<void> {
    closings++;
    await stop();
  }

  return { read, close };
}

async function ask(worker: Worker, job: PageJob, timeLimitMs: number): Promise<PageResult> {
  const { promise, resolve, reject } = Promise.withResolvers<PageResult>();
  const died = (cause: unknown): void =>
    reject(new TascaError("unavailable", `The page reader stopped (${messageOf(cause)}). Try again.`, { cause }));
  const timer = setTimeout(
    () => reject(new TascaError("timed_out", `The page took more than ${timeLimitMs / 1000} s to read.`)),
    timeLimitMs,
  );
  worker.on("message", resolve).on("error", died).on("exit", died).postMessage(job);
  try {
    return await promise;
  } finally {
    clearTimeout(timer);
    worker.off("message", resolve).off("error", died).off("exit", died);
  }
}
