import { createRequire } from "node:module";
import { prepareZXingModule, readBarcodes } from "zxing-wasm/reader";
import type { Code } from "../../model/reading.ts";
import { boxBetween, rowOverlap } from "../layout/boxes.ts";
import type { Raster } from "./raster.ts";

/** WebAssembly memory never shrinks, so a tall picture is searched in overlapping bands of this many widths. */
const BAND_SHAPE = 3;
const SMALLEST_CODE = 21;

/** Left alone, the package would fetch its WebAssembly from a CDN. */
export async function loadQrReader(): Promise<void> {
  const wasm = await Deno.readFile(createRequire(import.meta.url).resolve("zxing-wasm/reader/zxing_reader.wasm"));
  await prepareZXingModule({ overrides: { wasmBinary: wasm.buffer }, fireImmediately: true });
}

export async function qrCodesIn(raster: Raster): Promise<Code[]> {
  if (raster.width < SMALLEST_CODE) return [];
  const band = Math.max(BAND_SHAPE * raster.width, 1000);
  const codes: Code[] = [];
  for (let top = 0;; top += band - raster.width) {
    const height = Math.min(band, raster.height - top);
    for (const code of await codesInBand(raster, top, height)) {
      if (!codes.some(({ text, box }) => text === code.text && rowOverlap(box, code.box) > 0)) codes.push(code);
    }
    if (top + height === raster.height) return codes;
  }
}

async function codesInBand({ data, width }: Raster, top: number, height: number): Promise<Code[]> {
  // A binary greymap is the cheapest input that the reader takes: one byte a pixel, and nothing to decompress.
  const header = new TextEncoder().encode(`P5 ${width} ${height} 255\n`);
  const greymap = new Uint8Array(header.length + width * height);
  greymap.set(header);
  for (let to = header.length, from = 3 * width * top; to < greymap.length; to++, from += 3) {
    greymap[to] = (77 * data[from] + 150 * data[from + 1] + 29 * data[from + 2]) >> 8;
  }
  const results = await readBarcodes(greymap, { formats: ["QRCode"], tryRotate: false, textMode: "Plain" });
  return results.filter(({ isValid }) => isValid).map(({ text, position }) => {
    const corners = [position.topLeft, position.topRight, position.bottomLeft, position.bottomRight];
    const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => top + y)];
    return { text, box: boxBetween(Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)) };
  });
}
