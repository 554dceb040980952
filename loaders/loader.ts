import type { Http } from "../clients/http/client.ts";
import type { Config } from "../model/config/schema.ts";
import type { Document } from "../model/document.ts";

/** What a loader makes. The chain fills in the rest of the `Document`, and derives `text` when it is left out. */
export type Loaded =
  & Pick<Document, "title" | "markdown" | "platform">
  & Partial<Omit<Document, "loader" | "attempts">>;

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
}

/**
 * One way to turn a URL into a document. It fails by throwing a `TascaError`, whose code tells `not_found`, `blocked`,
 * `timed_out` and `missing_tool` apart. `unsupported` means "not mine after all".
 */
export type Load = (url: URL, context: LoadContext) => Promise<Loaded>;

/** A line of the registry. Planning needs only this, so a loader's code is imported when its turn comes. */
export interface Loader {
  name: string;
  description: string;
  matches(url: URL): boolean;
  module(): Promise<{ load: Load }>;
}
