import sharp, { type Sharp } from "sharp";
import type { Raster } from "./raster.ts";

const THUMBNAIL_WIDTH = 480;
/** A whole phone screen fits. A scrolling capture is cut. */
const TALLEST_SHAPE = 2.4;
const JPEG_LONGEST_SIDE = 65_000;
const HASH_SIDE = 16;

export function imageOf({ data, width, height }: Raster): Sharp {
  return sharp(data, { raw: { width, height, channels: 3 } });
}

/** Both come from one reduced copy, because reducing is most of the cost of each. */
export async function likenessesOf(raster: Raster): Promise<{ thumbnail: Uint8Array; fingerprint: string }> {
  const { data, info: { width, height } } = await imageOf(raster)
    .resize({ width: THUMBNAIL_WIDTH, withoutEnlargement: true, kernel: "cubic" })
    .raw().toBuffer({ resolveWithObject: true });
  const small = { data, width, height };
  return {
    thumbnail: await topOf(small).webp({ quality: 75, effort: 0 }).toBuffer(),
    fingerprint: await fingerprintOf(small),
  };
}

export function previewOf(raster: Raster): Promise<Uint8Array> {
  const side = { width: raster.width, height: 800, fit: "inside", withoutEnlargement: true } as const;
  return topOf(raster).resize(side).webp({ quality: 80, effort: 2 }).toBuffer();
}

export function jpegOf(raster: Raster): Promise<Uint8Array> {
  return imageOf(raster).resize(JPEG_LONGEST_SIDE, JPEG_LONGEST_SIDE, { fit: "inside", withoutEnlargement: true })
    .jpeg({ quality: 90 }).toBuffer();
}

/** A difference hash: one bit for each cell of a grid, set when the cell is clearly lighter than the next. */
async function fingerprintOf(raster: Raster): Promise<string> {
  const cells = await imageOf(raster).resize(HASH_SIDE + 1, HASH_SIDE, { fit: "fill" }).greyscale().raw().toBuffer();
  let bits = "";
  for (let at = 0; at < cells.length; at++) {
    // Screens are mostly flat, and without the margin compression noise would decide those bits.
    if (at % (HASH_SIDE + 1) < HASH_SIDE) bits += cells[at] > cells[at + 1] + 1 ? "1" : "0";
  }
  return BigInt(`0b${bits}`).toString(16).padStart(HASH_SIDE ** 2 / 4, "0");
}

function topOf(raster: Raster): Sharp {
  const height = Math.min(raster.height, Math.round(TALLEST_SHAPE * raster.width));
  return imageOf({ ...raster, height, data: raster.data.subarray(0, 3 * raster.width * height) });
}
