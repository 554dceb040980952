export interface ImageType {
  mime: string;
  extension: string;
}

const PNG = { mime: "image/png", extension: "png" };
const JPEG = { mime: "image/jpeg", extension: "jpg" };
const GIF = { mime: "image/gif", extension: "gif" };
const WEBP = { mime: "image/webp", extension: "webp" };
const AVIF = { mime: "image/avif", extension: "avif" };
const HEIC = { mime: "image/heic", extension: "heic" };

const AVIF_BRANDS = ["avif", "avis"];
const HEIC_BRANDS = ["heic", "heix", "hevc", "hevx", "mif1", "msf1"];
const HEADER_BYTES = 64;

/** The kind of picture that `bytes` starts like, or null when it is none that Tasca reads. */
export function imageType(bytes: Uint8Array): ImageType | null {
  const header = String.fromCharCode(...bytes.subarray(0, HEADER_BYTES));
  if (header.startsWith("\x89PNG\r\n\x1a\n")) return PNG;
  if (header.startsWith("\xff\xd8\xff")) return JPEG;
  if (header.startsWith("GIF87a") || header.startsWith("GIF89a")) return GIF;
  if (header.startsWith("RIFF") && header.startsWith("WEBP", 8)) return WEBP;
  if (!header.startsWith("ftyp", 4)) return null;
  // Both formats may lead with the general brand mif1, so AVIF is looked for among all the brands first.
  const brands: string[] = header.slice(8, bytes[3]).match(/.{4}/gs) ?? [];
  if (brands.some((brand) => AVIF_BRANDS.includes(brand))) return AVIF;
  return HEIC_BRANDS.includes(brands[0]) ? HEIC : null;
}
