import { createHttp } from "../../clients/http/client.ts";
import { type LoadOptions, loadUrl as loadWith } from "../../loaders/load_url.ts";
import { createToolkit, type Toolkit } from "../../loaders/toolkit.ts";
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
  return await loadWith(url, options, { ...toolkits.get(key)!, readImage: ocr.readImage });
}

/** OCR that is imported and started only if a scanned page is met. */
export function ocrOnDemand(
  config: Config,
  options: LoadOptions,
): Required<Pick<Toolkit, "readImage">> & AsyncDisposable {
  let reader: Promise<ImageReader> | undefined;
  return {
    async readImage(image, about) {
      reader ??= import("../../ocr/reader.ts").then(({ createImageReader }) =>
        createImageReader({ config, http: createHttp(config, options) })
      );
      return (await (await reader).read(image, about)).reading;
    },
    async [Symbol.asyncDispose](): Promise<void> {
      await (await reader)?.close();
    },
  };
}
