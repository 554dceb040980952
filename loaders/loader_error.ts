import type { Attempt } from "../model/document.ts";
import { TascaError } from "../model/errors.ts";
import type { Known } from "./loader.ts";

/** No loader could load a link. `code` is that of the failure that best explains why. */
export class LoaderError extends TascaError {
  override name = "LoaderError";

  constructor(
    readonly url: string,
    readonly attempts: Attempt[],
    /** The failure that best explains why. */
    readonly failure: TascaError,
    /** The title and metadata that the loaders learnt on the way. */
    readonly known: Known = {},
  ) {
    const lines = attempts.map(({ loader, outcome, reason }) => `  ${loader}: ${outcome.replace("_", " ")}. ${reason}`);
    super(failure.code, [`${url} could not be loaded.`, ...lines].join("\n"), {
      cause: failure,
      retryAfterMs: failure.retryAfterMs,
    });
  }
}
