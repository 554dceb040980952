import type { Config } from "../../model/config/schema.ts";
import { TascaError } from "../../model/errors.ts";
import { imageType } from "../image_type.ts";

/** A file to decode, with the limits that it must keep to. */
export interface Source {
  bytes: Uint8Array;
  name: string;
  limits: Pick<Config["limits"], "image_mb" | "image_megapixels">;
}

/** Refuses what can be refused without a decoder. */
export function checkFile({ bytes, name, limits }: Source): void {
  if (!bytes.length) throw new TascaError("invalid_input", `${name} is empty. Copy it from the phone again.`);
  if (bytes.length > limits.image_mb * 1e6) {
    throw new TascaError(
      "too_large",
      `${name} is ${sizeOf(bytes)}, over the limit of ${limits.image_mb} MB. Shrink it, or raise limits.image_mb.`,
    );
  }
  if (!imageType(bytes)) {
    throw new TascaError("unsupported", `${name} is not a PNG, JPEG, WebP, GIF, AVIF or HEIC image. Save it as one.`);
  }
}

export function checkPixels({ name, limits }: Source, width: number, height: number): void {
  if (width * height <= limits.image_megapixels * 1e6) return;
  throw new TascaError(
    "too_large",
    `${name} is ${width} × ${height} pixels, over the limit of ${limits.image_megapixels} megapixels. ` +
      "Shrink it, or raise limits.image_megapixels.",
  );
}

export function undecodable({ bytes, name }: Source): TascaError {
  return new TascaError(
    "invalid_input",
    `${name} is cut short or damaged (the file ends after ${sizeOf(bytes)}). Copy it from the phone again.`,
  );
}

function sizeOf({ length }: Uint8Array): string {
  if (length < 1000) return `${length} bytes`;
  return length < 1e6 ? `${Math.round(length / 1000)} KB` : `${(length / 1e6).toFixed(1)} MB`;
}
