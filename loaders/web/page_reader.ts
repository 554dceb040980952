import { KeptWorker } from "../../clients/kept_worker.ts";
import type { Config } from "../../model/config/schema.ts";
import type { Loaded, Page } from "../loader.ts";
import { PageError } from "./page_error.ts";
import type { PageCalls } from "./page_worker.ts";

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

/** Reads pages one at a time in a worker. */
export function createPageReader(config: Pick<Config, "limits">, options: PageReaderOptions = {}): PageReader {
  const worker = new KeptWorker<PageCalls>(new URL("./page_worker.ts", import.meta.url), options.idleMs ?? IDLE_MS);
  return {
    async read({ url, html }): Promise<Loaded> {
      const ms = options.timeLimitMs ?? TIME_LIMIT_MS;
      const job = { url: url.href, html, maxDepth: config.limits.nesting_depth };
      const result = await worker.call("read", job, { ms, late: `The page took more than ${ms / 1000} s to read.` });
      if ("loaded" in result) return result.loaded;
      throw new PageError(result.code, result.message, result.preview);
    },
    close: () => worker.close(),
  };
}
