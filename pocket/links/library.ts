import { createHttp } from "../../clients/http/client.ts";
import { contextFor } from "../../loaders/context.ts";
import { loadFile, type LocalFile } from "../../loaders/load_file.ts";
import { type LoadOptions, loadUrl as loadWith } from "../../loaders/load_url.ts";
import { createToolkit, type ReadImage, type Toolkit } from "../../loaders/toolkit.ts";
import { parseConfig } from "../../model/config/parse.ts";
import type { Config } from "../../model/config/schema.ts";
import type { Document } from "../../model/document.ts";
import type { ImageReader } from "../../ocr/reader.ts";

/** An open browser keeps a script from exiting, so it waits only long enough for a loop's next call. */
const BROWSER_IDLE_SECONDS = 1;

/** `loadUrl` has no handle to keep a worker and a browser in, so they are kept here, by settings. Idle, they close. */
const toolkits = new Map<string, Toolkit>();

/** Loads a link as a document, by its source's loaders and then the general ones. Throws a `LoaderError`. */
export async function loadUrl(url: string | URL, options: LoadOptions = {}): Promise<Document> {
  const { config } = parseConfig(options.config, "The config option", (name) => Deno.env.get(name));
  config.browser.idle_seconds = Math.min(config.browser.idle_seconds, BROWSER_IDLE_SECONDS);
  const key = JSON.stringify(config);
  if (!toolkits.has(key)) toolkits.set(key, createToolkit(config));
  await using ocr = ocrOnDemand(config, options);
  return await loadWith(url, options, { ...toolkits.get(key)!, readImage: ocr.read });
}

export interface OpenLoader extends AsyncDisposable {
  link(url: URL): Promise<Document>;
  file(file: LocalFile): Promise<Document>;
}

/** Loads links and files with no pocket, sharing one worker, browser and OCR engine until it is disposed of. */
export function openLoader(config: Config, options: Omit<LoadOptions, "config">): OpenLoader {
  const ocr = ocrOnDemand(config, options);
  const toolkit = createToolkit(config, ocr.read);
  return {
    link: (url) => loadWith(url, options, toolkit),
    file: (file) => loadFile(file, contextFor(toolkit, createHttp(config, options), options.signal), ocr.read),
    async [Symbol.asyncDispose](): Promise<void> {
      await Promise.all([toolkit[Symbol.asyncDispose](), ocr[Symbol.asyncDispose]()]);
    },
  };
}

/** OCR that is imported and started only if a scanned page is met. */
function ocrOnDemand(config: Config, options: LoadOptions): { read: ReadImage } & AsyncDisposable {
  let reader: Promise<ImageReader> | undefined;
  return {
    async read(image, about) {
      const http = createHttp(config, options);
      reader ??= import("../../ocr/reader.ts").then(({ createImageReader }) => createImageReader({ config, http }));
      return (await (await reader).read(image, about)).reading;
    },
    async [Symbol.asyncDispose](): Promise<void> {
      await (await reader)?.close();
    },
  };
}
