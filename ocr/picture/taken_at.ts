import type { Buffer } from "node:buffer";
import exifr from "exifr";
import sharp from "sharp";

const EXIF_DATE = /^(\d{4})[:-](\d\d)[:-](\d\d)[ T](\d\d:\d\d:\d\d)/;
const UTC_OFFSET = /^[+-]\d\d:\d\d$/;
/** iOS writes a screenshot's date only here. */
const XMP_DATE = /(?:photoshop:DateCreated|exif:DateTimeOriginal|xmp:CreateDate)(?:>|=")([^<"]{19,35})/;
const XMP_OFFSET = /(?:Z|[+-]\d\d:\d\d)$/;
const EXIF_MARK = "Exif\0\0";

/** When the picture says it was taken. A time without an offset is taken to be in this machine's zone. */
export async function takenAt(bytes: Uint8Array): Promise<string | null> {
  try {
    // sharp finds the metadata in every container, including HEIC, whose pixels it cannot decode.
    const { exif, xmp } = await sharp(bytes, { limitInputPixels: false }).metadata();
    return (exif && await fromExif(exif)) ?? (xmp && fromXmp(xmp.toString())) ?? null;
  } catch {
    // Broken metadata is no reason to refuse a picture that decodes.
    return null;
  }
}

async function fromExif(block: Buffer): Promise<string | null> {
  const tiff = block.subarray(block.toString("latin1", 0, EXIF_MARK.length) === EXIF_MARK ? EXIF_MARK.length : 0);
  const tags = await exifr.parse(tiff, { reviveValues: false, gps: false }) ?? {};
  const offset = [tags.OffsetTimeOriginal, tags.OffsetTime].find((value) => UTC_OFFSET.test(value));
  return instant(tags.DateTimeOriginal ?? tags.CreateDate ?? tags.ModifyDate, offset);
}

function fromXmp(xml: string): string | null {
  const date = XMP_DATE.exec(xml)?.[1] ?? "";
  return instant(date, XMP_OFFSET.exec(date)?.[0]);
}

function instant(written: unknown, offset = ""): string | null {
  const [, year, month, day, time] = EXIF_DATE.exec(String(written)) ?? [];
  const date = new Date(`${year}-${month}-${day}T${time}${offset}`);
  return Number.isNaN(date.getTime()) ? null : date.toISOString();
}
