import { extname } from "node:path";
import type { Config } from "../../model/config/schema.ts";
import { TascaError } from "../../model/errors.ts";
import type { ItemKind } from "../../model/item.ts";
import { imageType } from "../../ocr/image_type.ts";

export interface FileType {
  family: "image" | "pdf" | "html" | "text" | "media";
  mime: string;
}

/** How many of a file's first bytes tell its type. */
export const SNIFFED_BYTES = 2048;
export const IMAGE_NAME = /\.(png|jpe?g|jfif|webp|gif|avif|hei[cf]|bmp|tiff?)$/i;
const HTML_START = /^\s*(<\?xml[^>]*>\s*)?(<!--[^>]*>\s*)*<(!doctype\s+html|html|head|body)\b/i;
const HTML_NAME = /\.x?html?$/i;
const UTF16_MARK = /^(\xff\xfe|\xfe\xff)/;
// deno-lint-ignore no-control-regex
const BINARY_BYTE = /[\x01-\x08\x0e-\x19\x1c-\x1f]|\0\0\0/g;
const MEDIA_SIGNATURES: [RegExp, string][] = [
  [/^....ftypM4[AB]/s, "audio/mp4"],
  [/^....ftypqt/s, "video/quicktime"],
  [/^....ftyp/s, "video/mp4"],
  // deno-lint-ignore no-control-regex
  [/^\x1aE\xdf\xa3/, "video/webm"],
  [/^RIFF....WAVE/s, "audio/wav"],
  [/^OggS/, "audio/ogg"],
  [/^fLaC/, "audio/flac"],
  // deno-lint-ignore no-control-regex
  [/^(ID3[\x02-\x04]|\xff[\xf2\xf3\xfa\xfb])/, "audio/mpeg"],
];

export const ITEM_KIND_OF: Record<FileType["family"], ItemKind> = {
  image: "image",
  pdf: "pdf",
  html: "link",
  text: "note",
  media: "link",
};

/** What a file is, by its content. The name only settles whether plain text is HTML, or a broken picture. */
export function fileType(start: Uint8Array, name: string): FileType | null {
  const image = imageType(start);
  if (image) return { family: "image", mime: image.mime };
  const head = String.fromCharCode(...start.subarray(0, SNIFFED_BYTES));
  const binary = !UTF16_MARK.test(head) && (head.match(BINARY_BYTE)?.length ?? 0) > head.length / 100;
  // Some programs write a few bytes before a PDF's mark, and readers accept that.
  if (head.slice(0, binary || extname(name) === ".pdf" ? 1024 : 8).includes("%PDF-")) {
    return { family: "pdf", mime: "application/pdf" };
  }
  const media = MEDIA_SIGNATURES.find(([signature]) => signature.test(head));
  if (media) return { family: "media", mime: media[1] };
  if (binary || IMAGE_NAME.test(name)) return null;
  const text = head.replace(/^\xef\xbb\xbf/, "").replace(UTF16_MARK, "").replaceAll("\0", "");
  if (HTML_START.test(text) || HTML_NAME.test(name)) return { family: "html", mime: "text/html" };
  return extname(name).toLowerCase() === ".pdf" ? null : { family: "text", mime: "text/plain" };
}

/** The file's type, or the reason why Tasca will not take it. It needs only the file's size and first bytes. */
export function acceptedType({ limits }: Config, name: string, size: number, start: Uint8Array): FileType {
  if (size === 0) throw new TascaError("invalid_input", `${name} is empty (0 bytes). Copy it again.`);
  const type = fileType(start, name);
  if (!type) {
    throw new TascaError(
      "unsupported",
      `${name} is not a PNG, JPEG, WebP, GIF, AVIF or HEIC image, a PDF, a web page, a recording or text.`,
    );
  }
  const limit =
    ({ image: "image_mb", pdf: "pdf_mb", html: "page_mb", text: "page_mb", media: "import_mb" } as const)[type.family];
  if (size > limits[limit] * 1e6) {
    throw new TascaError(
      "too_large",
      `${name} is over the limit of ${limits[limit]} MB (limits.${limit}).`,
    );
  }
  return type;
}
