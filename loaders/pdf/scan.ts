import { getResolvedPDFJS, registerImageDecoders, renderPageAsImage } from "unpdf";
import type { Pdf, PdfPage } from "./runs.ts";

/** About 200 dots an inch on A4: enough for small print, and little enough to be quick. */
const LONG_SIDE = 2300;
/** Beside real text, a picture with fewer pixels is a logo or a figure and not the page itself. */
const SCAN_PIXELS = 500_000;
/** With no text at all, this many shapes are likely to be letters that were drawn as outlines. */
const OUTLINED_LETTERS = 20;

/** Whether a page with little or no text of its own may show words that only OCR can read. */
export async function looksScanned(page: PdfPage, hasText: boolean): Promise<boolean> {
  registerImageDecoders();
  const { OPS } = await getResolvedPDFJS();
  const { fnArray, argsArray } = await page.getOperatorList();
  const pictures = [OPS.paintImageXObject, OPS.paintImageMaskXObject, OPS.paintInlineImageXObject];
  const pixels = fnArray.reduce((sum, operator, index) => {
    if (!pictures.includes(operator)) return sum;
    // A picture comes as its name and size, or as one object that holds its size.
    const [image, width, height] = argsArray[index];
    return sum + (width ?? image.width) * (height ?? image.height);
  }, 0);
  if (hasText) return pixels >= SCAN_PIXELS;
  return pixels > 0 || fnArray.filter((operator) => operator === OPS.constructPath).length >= OUTLINED_LETTERS;
}

/** The page as a PNG, upright. */
export function pictureOf(pdf: Pdf, page: PdfPage): Promise<Uint8Array> {
  const { width, height } = page.getViewport({ scale: 1 });
  return renderPageAsImage(pdf, page.pageNumber, {
    scale: LONG_SIDE / Math.max(width, height),
    canvasImport: () => import("@napi-rs/canvas"),
  });
}
