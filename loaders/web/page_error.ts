import { type ErrorCode, TascaError } from "../../model/errors.ts";
import type { Loaded } from "../loader.ts";

/** What a page said about itself, though its content could not be read. */
export type Preview = Pick<Loaded, "title" | "author" | "published" | "metadata">;

/** A page that gave no content. `preview` is set only when it describes the page asked for, and not a wall. */
export class PageError extends TascaError {
  constructor(code: ErrorCode, message: string, readonly preview?: Preview) {
    super(code, message);
  }
}

/** `reason` is what `wallOf` gave. */
export function wallError(url: URL, reason: string, preview?: Preview): PageError {
  const message = `${url.host || "The file"} answered with ${reason} instead of the page. Open it in your browser.`;
  return new PageError("blocked", message, preview);
}
