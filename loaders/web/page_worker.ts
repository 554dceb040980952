import { answerCalls } from "../../clients/worker_calls.ts";
import { type ErrorCode, messageOf, TascaError } from "../../model/errors.ts";
import type { Loaded } from "../loader.ts";
import { PageError, type Preview } from "./page_error.ts";
import { readPage } from "./read_page.ts";

interface PageJob {
  url: string;
  html: string;
  maxDepth: number;
}

/** A page that cannot be read is an answer, so that the worker is kept and the preview comes with it. */
type PageResult = { loaded: Loaded } | { code: ErrorCode; message: string; preview?: Preview };
export type PageCalls = { read(job: PageJob): PageResult };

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

answerCalls({ read: resultOf } satisfies PageCalls);
