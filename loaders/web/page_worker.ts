import { parentPort } from "node:worker_threads";
import { type ErrorCode, messageOf, TascaError } from "../../model/errors.ts";
import type { Loaded } from "../loader.ts";
import { PageError, type Preview } from "./page_error.ts";
import { readPage } from "./read_page.ts";

export interface PageJob {
  url: string;
  html: string;
  maxDepth: number;
}

/** An error loses its class on the way out of a worker, so it travels as data. */
export type PageResult = { loaded: Loaded } | { code: ErrorCode; message: string; preview?: Preview };

function resultOf({ url, html, maxDepth }: PageJob): PageResult {
  try {
    return { loaded: readPage({ url: new URL(url), html }, maxDepth) };
  } catch (error) {
    if (!(error instanceof TascaError)) {
      return { code: "bad_reply", message: `The page could not be read (${messageOf(error)}).` };
    }
    return {
      code: error.code,
      message: error.message,
      preview: error instanceof PageError ? error.preview : undefined,
    };
  }
}

parentPort?.on("message", (job: PageJob) => parentPort?.postMessage(resultOf(job)));
