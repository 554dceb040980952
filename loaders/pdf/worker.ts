import { once } from "node:events";
import { parentPort } from "node:worker_threads";
import { getDocumentProxy, getMeta } from "unpdf";
import { messageOf } from "../../model/errors.ts";
import type { Layout } from "../../model/reading.ts";
import type { Loaded } from "../loader.ts";
import { CHARACTER_MAPS } from "./character_maps.ts";
import { pdfDocument } from "./document.ts";
import { lengthOf, type Pdf, recognisedRuns, type Run, typedRuns } from "./runs.ts";
import { looksScanned, pictureOf } from "./scan.ts";

export interface PdfJob {
  bytes: Uint8Array;
  name: string;
  /** How many scanned pages may be sent for OCR. */
  ocrPages: number;
  maxPixels: number;
}

/** A `scan` is answered with its `Layout`. The other two end the job. */
export type PdfMessage = { scan: Uint8Array } | { loaded: Loaded } | { problem: string };

/** A scan may carry a little real text, such as a page number or a scanner's stamp. */
const STAMP_LENGTH = 100;

const port = parentPort!;
port.once("message", async (job: PdfJob) => {
  const result = await read(job).then((loaded) => ({ loaded }), (error) => ({ problem: problemOf(error, job.name) }));
  port.postMessage(result satisfies PdfMessage);
});

async function read({ bytes, name, ocrPages, maxPixels }: PdfJob): Promise<Loaded> {
  const pdf = await getDocumentProxy(bytes, {
    verbosity: 0,
    cMapUrl: CHARACTER_MAPS,
    cMapPacked: true,
    maxImageSize: maxPixels,
    isOffscreenCanvasSupported: false,
    isImageDecoderSupported: false,
  });
  const pages: Run[][] = [];
  const scanned: number[] = [];
  const unread: number[] = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await readPage(pdf, number, scanned.length < ocrPages).catch(() => null);
    if (page?.scanned) scanned.push(number);
    if (!page) unread.push(number);
    pages.push(page?.runs ?? []);
  }
  const { info } = await getMeta(pdf, { parseDates: true });
  return pdfDocument({ name, info, pages, scanned, unread });
}

/** Null for a scan that may not go through OCR. */
async function readPage(pdf: Pdf, number: number, mayScan: boolean): Promise<{ runs: Run[]; scanned: boolean } | null> {
  const page = await pdf.getPage(number);
  try {
    const runs = await typedRuns(page);
    const isScan = lengthOf(runs) < STAMP_LENGTH && await looksScanned(page, runs.length > 0);
    if (!isScan) return { runs, scanned: false };
    if (!mayScan) return null;
    port.postMessage({ scan: await pictureOf(pdf, page) } satisfies PdfMessage);
    const [layout] = await once(port, "message") as [Layout];
    const recognised = recognisedRuns(layout, page.getViewport({ scale: 1 }).width);
    const found = recognised.map(({ text }) => text).join(" ");
    return { runs: [...recognised, ...runs.filter(({ text }) => !found.includes(text))], scanned: true };
  } finally {
    page.cleanup();
  }
}

function problemOf(error: unknown, name: string): string {
  if (error instanceof Error && error.name === "PasswordException") {
    return `${name} is encrypted and needs a password. Save a copy without one, and add that.`;
  }
  return `${name} is damaged or cut short (${messageOf(error).replace(/\.$/, "")}). Get a fresh copy.`;
}
