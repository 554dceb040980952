import { Buffer } from "node:buffer";
import sharp, { type Sharp } from "sharp";
import { TascaError } from "../../model/errors.ts";
import { imageType } from "../image_type.ts";
import { checkPixels, type Source, undecodable } from "./check.ts";
import type { Raster } from "./raster.ts";

/** A decoded image. `width` and `height` are those of the upright original; the raster may be smaller. */
export interface Picture {
  raster: Raster;
  width: number;
  height: number;
}

interface Opened {
  image: Sharp;
  width: number;
  height: number;
}

/** Enough for a 1080 × 20,000 capture at full size. It bounds the memory that any image can take. */
const MOST_PIXELS = 22e6;
/** The last byte of a whole GIF. Its decoder fills in missing rows without complaint. */
const GIF_TRAILER = 0x3b;

/** The first frame, upright, in sRGB, opaque, and no wider than `widest`. */
export async function decode(source: Source, widest: number): Promise<Picture> {
  try {
    const { image, width, height } = await (needsConverting(source.bytes) ? openHeic(source) : open(source));
    const scale = Math.min(1, widest / width, Math.sqrt(MOST_PIXELS / (width * height)));
    const [across, down] = [width, height].map((side) => Math.max(1, Math.round(side * scale)));
    const { data, info } = await image.resize(across, down, { fit: "fill" }).toColourspace("srgb").raw()
      .toBuffer({ resolveWithObject: true });
    return { raster: { data: info.channels === 4 ? opaque(data) : data, width: across, height: down }, width, height };
  } catch (error) {
    throw error instanceof TascaError ? error : undecodable(source);
  }
}

/** Whether the format is one that neither sharp nor most browsers can read. */
export function needsConverting(bytes: Uint8Array): boolean {
  return imageType(bytes)?.extension === "heic";
}

async function open(source: Source): Promise<Opened> {
  const image = sharp(source.bytes, { autoOrient: true, limitInputPixels: false, failOn: "error" });
  const { autoOrient: { width, height }, format } = await image.metadata();
  checkPixels(source, width, height);
  if (format === "gif" && !source.bytes.subarray(-16).includes(GIF_TRAILER)) throw undecodable(source);
  return { image, width, height };
}

async function openHeic(source: Source): Promise<Opened> {
  // @ts-types="./heic_decode.d.ts"
  const { default: heic } = await import("heic-decode");
  const frames = await heic.all({ buffer: Buffer.from(source.bytes) });
  try {
    checkPixels(source, frames[0].width, frames[0].height);
    const { data, width, height } = await frames[0].decode();
    return { image: sharp(data, { raw: { width, height, channels: 4 }, limitInputPixels: false }), width, height };
  } finally {
    frames.dispose();
  }
}

/** Lays RGBA over a ground, in place. */
function opaque(pixels: Uint8Array): Uint8Array {
  let ground: number | undefined;
  let to = 0;
  for (let from = 0; from < pixels.length; from += 4) {
    const alpha = pixels[from + 3];
    if (alpha < 255) {
      ground ??= groundFor(pixels.subarray(from));
      for (let at = from; at < from + 3; at++) pixels[at] = (pixels[at] * alpha + ground * (255 - alpha)) / 255;
    }
    pixels[to++] = pixels[from];
    pixels[to++] = pixels[from + 1];
    pixels[to++] = pixels[from + 2];
  }
  return pixels.subarray(0, to);
}

/** White, or black when all that shows is light, so that white lettering does not vanish. */
function groundFor(pixels: Uint8Array): number {
  let clear = 0, dark = 0;
  for (let at = 0; at < pixels.length; at += 4) {
    if (pixels[at + 3] < 128) clear++;
    else if (pixels[at + 1] < 160) dark++;
  }
  const count = pixels.length / 4;
  return clear > count / 2 && dark < (count - clear) / 4 ? 0 : 255;
}
