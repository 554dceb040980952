import type { Http } from "../../clients/http/client.ts";
import { contextFor } from "../../loaders/context.ts";
import { loadInWorker } from "../../loaders/isolated/source.ts";
import { SpareWorkers } from "../../loaders/isolated/spares.ts";
import type { LoadContext } from "../../loaders/loader.ts";
import { createToolkit, type Toolkit } from "../../loaders/toolkit.ts";
import type { Context, Pocket } from "../context.ts";

interface Loading {
  toolkit: Toolkit;
  /** Aborts when the context closes, so that no request or program outlives it. */
  signal: AbortSignal;
  close(): Promise<void>;
}

/** The context's one page worker and browser. Get them with `context.use(loading)`. */
export function loading(context: Context): Loading {
  const closing = new AbortController();
  const toolkit = createToolkit(context.config, async (image, about) => {
    const { imageReader } = await import("../images/reader.ts");
    return (await context.use(imageReader).read(image, about)).reading;
  });
  return {
    toolkit,
    signal: closing.signal,
    async close(): Promise<void> {
      closing.abort();
      await toolkit[Symbol.asyncDispose]();
    },
  };
}

/** What loaders get for one job, with the settings as they are now. */
export function loadContext(pocket: Pocket, http: Http): LoadContext {
  const { toolkit, signal } = pocket.use(loading);
  const isolate = loadInWorker.bind(null, pocket.use(spareWorkers));
  return Object.assign(contextFor({ ...toolkit, config: pocket.config }, http, signal), { isolate });
}

function spareWorkers(): SpareWorkers {
  return new SpareWorkers();
}
