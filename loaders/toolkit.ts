import { Browser } from "../clients/browser/browser.ts";
import { Turns } from "../clients/turns.ts";
import type { Config } from "../model/config/schema.ts";
import type { Layout } from "../model/reading.ts";
import { createPageReader, type PageReader } from "./web/page_reader.ts";

/** Reads the text in a picture of a scanned page. */
export type ReadImage = (image: Uint8Array, options: { name: string; signal?: AbortSignal }) => Promise<Layout>;

/** The costly things that loads share. Each starts on first use and is let go when idle. */
export interface Toolkit extends AsyncDisposable {
  config: Config;
  pages: PageReader;
  browser: Browser;
  /** Each PDF has a worker of its own, so only a few are read at once. */
  pdfTurns: Turns;
  /** Without it, a PDF's scanned pages are reported as unread. */
  readImage?: ReadImage;
}

export function createToolkit(config: Config, readImage?: ReadImage): Toolkit {
  const pages = createPageReader(config);
  const browser = new Browser(config.browser);
  return {
    config,
    pages,
    browser,
    pdfTurns: new Turns(2),
    readImage,
    async [Symbol.asyncDispose](): Promise<void> {
      await Promise.all([pages.close(), browser.close()]);
    },
  };
}
