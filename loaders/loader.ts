import type { Http } from "../clients/http/client.ts";
import type { Config } from "../model/config/schema.ts";
import type { Document } from "../model/document.ts";
import { type ErrorCode, type ErrorDetails, TascaError } from "../model/errors.ts";

/** What a loader makes. The chain fills in the rest of the `Document`, and derives `text` when it is left out. */
export type Loaded =
  & Pick<Document, "title" | "markdown" | "platform">
  & Partial<Omit<Document, "loader" | "attempts">>
  & {
    /**
     * Why this is not the real content, such as a video without its transcript. The chain goes on, and keeps this
     * result, with the reason as `metadata.partial`, only if no later loader does better.
     */
    metadataOnly?: string;
  };

/** What is known of a link whose content could not be had. */
export type Known = Partial<Pick<Document, "title" | "author" | "published" | "platform" | "metadata">>;

export interface FailureDetails extends ErrorDetails {
  /** Kept with the link if every loader fails. */
  known?: Known;
  /** The source itself says that the content is gone or closed, so a general loader could only save the site's shell. */
  definite?: boolean;
}

/** A loader's failure, when it has more to tell the chain than a `TascaError` holds. */
export class LoadFailure extends TascaError {
  readonly known?: Known;
  readonly definite: boolean;

  constructor(code: ErrorCode, message: string, { known, definite = false, ...details }: FailureDetails = {}) {
    super(code, message, details);
    this.known = known;
    this.definite = definite;
  }
}

/** The link only leads to `target`, which a source's own loader should have. The chain starts again there. */
export class Moved extends TascaError {
  constructor(readonly target: URL) {
    super("unsupported", `The link leads to ${target.href}.`);
  }
}

/** An HTML page that has been fetched. */
export interface Page {
  /** The address that answered, after any redirects. */
  url: URL;
  html: string;
}

/** What a loader may use. It reaches the outside through nothing else. */
export interface LoadContext {
  http: Http;
  config: Config;
  /** The main content of a page, found in a worker with a time limit. Throws `blocked` for a wall. */
  readPage(page: Page): Promise<Loaded>;
  /** Loads a second address by its own plan, such as the article that a story links to. */
  loadLinked(url: URL): Promise<Document>;
  /** A page after its scripts have run. Throws `missing_tool` when there is no browser to use. */
  render(url: URL): Promise<Page>;
  /** A PDF's text, read in a worker. `url` names it when it has no title. */
  readPdf(bytes: Uint8Array, url: URL): Promise<Loaded>;
  /** Aborts when the caller gives up. `http` already obeys it. */
  signal: AbortSignal;
  /** Runs a site's loader, by name, on another thread. Without it, they run on this one. */
  isolate?(name: string, url: URL, context: LoadContext): Promise<Loaded>;
}

/**
 * One way to turn a URL into a document. It fails by throwing a `TascaError`, whose code tells `not_found`, `blocked`,
 * `timed_out` and `missing_tool` apart. `unsupported` means "not mine after all", and `unauthorized` is a
 * sign-in wall, which is always definite (see `LoadFailure`).
 */
export type Load = (url: URL, context: LoadContext) => Promise<Loaded>;

/** A line of the registry. Planning needs only this, so a loader's code is imported when its turn comes. */
export interface Loader {
  name: string;
  description: string;
  matches(url: URL): boolean;
  module(): Promise<{ load: Load }>;
}
