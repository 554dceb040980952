import { type ExtractedImage, extractImages } from "unpdf";
import type { Pdf, PdfPage } from "./runs.ts";

/** About 200 dots an inch on A4: enough for small print, and little enough to be quick. */
const LONG_SIDE = 2300;
/** The share of a page that pictures must cover for it to count as a scan, with and without text of its own. */
const COVER_WITH_TEXT = 0.6;
const COVER_WITHOUT_TEXT = 0.02;

export interface Scan {
  /** The page's pictures, put together upright as a PNG. */
  picture(): Promise<Uint8Array>;
}

/** The page as a scan, or null if pictures do not make it up. Scanners often cut a page into strips or layers. */
export async function scanOf(pdf: Pdf, page: PdfPage, hasText: boolean): Promise<Scan | null> {
  const images = await extractImages(pdf, page.pageNumber);
  const { width, height } = page.getViewport({ scale: 1 });
  const covered = images.reduce((sum, { bounds }) => sum + bounds.width * bounds.height, 0) / (width * height);
  return covered >= (hasText ? COVER_WITH_TEXT : COVER_WITHOUT_TEXT) ? { picture: () => compose(images, page) } : null;
}

async function compose(images: ExtractedImage[], page: PdfPage): Promise<Uint8Array> {
  const { default: sharp } = await import("sharp");
  const [pageLeft, pageBottom, pageRight, pageTop] = page.view;
  const scale = LONG_SIDE / Math.max(pageRight - pageLeft, pageTop - pageBottom);
  const [width, height] = [pageRight - pageLeft, pageTop - pageBottom].map((side) => Math.ceil(side * scale));
  const within = (length: number, most: number): number => Math.min(most, Math.max(1, Math.round(length * scale)));
  const layers = [];
  for (const { data, bounds, ...size } of images) {
    const raw = { width: within(bounds.width, width), height: within(bounds.height, height), channels: 4 } as const;
    const source = sharp(data, { raw: { width: size.width, height: size.height, channels: 4 } });
    layers.push({
      input: await source.resize(raw.width, raw.height, { fit: "fill" }).raw().toBuffer(),
      raw,
      left: Math.max(0, Math.round((bounds.x - pageLeft) * scale)),
      top: Math.max(0, Math.round((pageTop - bounds.y - bounds.height) * scale)),
    });
  }
  const sheet = { width, height, channels: 4 } as const;
  const flat = await sharp({ create: { ...sheet, background: "white" } }).composite(layers).raw().toBuffer();
  return await sharp(flat, { raw: sheet }).rotate(page.rotate).removeAlpha().png({ compressionLevel: 1 }).toBuffer();
}
