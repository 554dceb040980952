import { on } from "node:events";
import { Worker } from "node:worker_threads";
import { withDeadline } from "../../clients/deadline.ts";
import type { Config } from "../../model/config/schema.ts";
import { messageOf, TascaError } from "../../model/errors.ts";
import { fileNameOf } from "../document.ts";
import { type Loaded, LoadFailure } from "../loader.ts";
import type { ReadImage } from "../toolkit.ts";
import type { PdfJob, PdfMessage } from "./worker.ts";

/** A small PDF can unpack to gigabytes, and a worker's buffers have no limit of their own. */
const MAX_GROWTH_BYTES = 1e9;
const WATCH_MS = 50;

export interface PdfOptions {
  config: Config;
  readImage?: ReadImage;
  signal?: AbortSignal;
}

/** A PDF as a document. It is parsed in a worker of its own, which hands scanned pages back for `readImage`. */
export async function readPdf(bytes: Uint8Array, url: URL, options: PdfOptions): Promise<Loaded> {
  const { config: { limits, loading }, readImage, signal } = options;
  const name = fileNameOf(url);
  const worker = new Worker(new URL("./worker.ts", import.meta.url));
  const messages = on(worker, "message", { close: ["exit"] });
  const late = `${name} took more than ${loading.timeout_seconds} s to read. Raise loading.timeout_seconds to read it.`;
  try {
    const ocrPages = readImage ? loading.ocr_pages : 0;
    worker.postMessage({ bytes, name, ocrPages, maxPixels: limits.image_megapixels * 1e6 } satisfies PdfJob);
    while (true) {
      using memory = watchMemory(name, MAX_GROWTH_BYTES + 2 * bytes.length);
      const next = Promise.race([messages.next(), memory.exceeded]);
      const { value } = await withDeadline(next, { ms: loading.timeout_seconds * 1000, late, signal });
      const message: PdfMessage | undefined = value?.[0];
      if (!message) throw new TascaError("unavailable", `The PDF reader stopped while it read ${name}.`);
      if ("loaded" in message) return message.loaded;
      if ("problem" in message) throw new TascaError("invalid_input", message.problem);
      if ("scan" in message) worker.postMessage(await readImage!(message.scan, { name, signal }));
    }
  } catch (cause) {
    signal?.throwIfAborted();
    const code = cause instanceof TascaError ? cause.code : "unavailable";
    // No other loader would make more of the same bytes.
    throw new LoadFailure(code, messageOf(cause), { cause, definite: true, known: { title: name, platform: "pdf" } });
  } finally {
    await worker.terminate();
  }
}

function watchMemory(name: string, maxGrowth: number): { exceeded: Promise<never> } & Disposable {
  const { promise, reject } = Promise.withResolvers<never>();
  const ceiling = Deno.memoryUsage().rss + maxGrowth;
  const timer = setInterval(() => {
    if (Deno.memoryUsage().rss < ceiling) return;
    reject(new TascaError("too_large", `${name} unpacks to more than a gigabyte, so it was not read.`));
  }, WATCH_MS);
  return { exceeded: promise, [Symbol.dispose]: () => clearInterval(timer) };
}
