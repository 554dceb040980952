import type { Http } from "../clients/http/client.ts";
import type { Config } from "../model/config/schema.ts";
import type { EngineName, Reading } from "../model/reading.ts";
import { inReadingOrder } from "./layout/order.ts";
import { resized } from "./layout/resize.ts";
import { checkFile, type Source } from "./picture/check.ts";
import type { Pool } from "./pool/pool.ts";
import { createGoogleEngine } from "./remote/google.ts";
import { createOllamaEngine } from "./remote/ollama.ts";

export interface ReadImage {
  reading: Reading;
  /** From the picture's own metadata, as an ISO instant. */
  takenAt: string | null;
  /** WebP, up to 480 px wide. Of a tall capture, the top. */
  thumbnail: Uint8Array;
  /** An upright JPEG, when browsers cannot show the original. */
  display: Uint8Array | null;
  /** A 256-bit perceptual hash in hex. Pictures that look alike differ in few bits, even if their words differ. */
  fingerprint: string;
}

export interface ReadOptions {
  /** What errors call the image. */
  name: string;
  engine?: EngineName;
  signal?: AbortSignal;
}

export interface ImageReader {
  /** How many calls are worth keeping in flight. */
  readonly concurrency: number;
  read(bytes: Uint8Array, options: ReadOptions): Promise<ReadImage>;
  /** A WebP of up to 800 px a side. It reads no text and loads no model. */
  preview(bytes: Uint8Array, options: Omit<ReadOptions, "engine">): Promise<Uint8Array>;
  close(): Promise<void>;
}

/** Each worker holds its own copy of the models. More cores give each more threads instead, to stay under 1 GB. */
const MOST_DEFAULT_WORKERS = 2;
const MOST_THREADS = 4;

/** Nothing starts until the first image arrives. */
export function createImageReader({ config, http }: { config: Config; http: Http }): ImageReader {
  const cores = navigator.hardwareConcurrency;
  const size = config.ocr.workers ?? Math.min(cores, MOST_DEFAULT_WORKERS);
  const remote = { google: createGoogleEngine(config, http), ollama: createOllamaEngine(config, http) };
  let pool: Promise<Pool> | undefined;

  function openPool(): Promise<Pool> {
    return pool ??= import("./pool/pool.ts").then(({ Pool }) =>
      new Pool({
        size,
        entry: new URL("./pool/worker.ts", import.meta.url),
        threads: Math.max(1, Math.min(MOST_THREADS, Math.floor(cores / size))),
        idleMs: config.ocr.idle_seconds * 1000,
        silenceMs: config.ocr.stall_seconds * 1000,
      })
    );
  }

  function checked(bytes: Uint8Array, name: string): Source {
    const source = { bytes, name, limits: config.limits };
    checkFile(source);
    return source;
  }

  return {
    // One more than the workers, so that the next image is ready while the last result is stored.
    concurrency: size + 1,

    async read(bytes, { name, engine = config.ocr.engine, signal }) {
      const task = { ...checked(bytes, name), kind: engine === "local" ? "read" : "slice" } as const;
      const { layout, width, height, slices, ...rest } = await (await openPool()).run(task, signal);
      if (engine !== "local") {
        const lines = [];
        for (const slice of slices) lines.push(...await remote[engine](slice, { name, signal }));
        layout.lines = inReadingOrder(lines);
      }
      return { reading: { engine, ...resized(layout, width, height) }, ...rest };
    },

    async preview(bytes, { name, signal }) {
      const task = { ...checked(bytes, name), kind: "preview" } as const;
      return (await openPool()).run(task, signal);
    },

    async close() {
      await (await pool)?.close();
    },
  };
}
