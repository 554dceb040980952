export type ContentKind = "pdf" | "html" | "text" | "media" | "image" | "other";

const PDF_MARK = /^[^<]{0,1024}?%PDF-\d/;
const IMAGE_MARK = /^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP|.{4}ftyp(?:hei[cx]|mif1|avif))/s;
const MEDIA_MARK = /^(?:ID3[^ -~]|OggS[^ -~]|fLaC[^ -~]|RIFF.{4}(?:WAVE|AVI )|[^ -~].{3}ftyp|.E\xdf\xa3)/s;
/** An MP3 or AAC frame with no tag before it. `FF FE` is left out: that is UTF-16's byte order mark. */
const AUDIO_FRAME = /^\xff[\xe2\xe3\xf1-\xf3\xf9-\xfb]/;
const HTML_START = /^\s*<(?:!doctype html|html|head|body|meta|title|article)[\s>]/i;
const HTML_PREAMBLE = /<\?xml[^>]*>|<!--.*?-->/gs;
const BYTE_ORDER_MARK = /^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)/;
const TAG_START = /^\s*<[a-z!]/i;

const HTML_TYPE = /^(?:text\/html|application\/xhtml\+xml)/i;
const TEXT_TYPE = /^text\/(?:plain|markdown)/i;
const MEDIA_TYPE = /^(?:audio\/|video\/|application\/(?:ogg|(?:vnd\.apple\.|x-)mpegurl|dash\+xml))/i;

/** What some bytes are. Their own marks count first, since servers and file names are often wrong about the type. */
export function contentKind(bytes: Uint8Array, contentType: string | null): ContentKind {
  const start = String.fromCharCode(...bytes.subarray(0, 1100));
  const type = contentType ?? "";
  if (start.startsWith("%PDF-") || (PDF_MARK.test(start) && !TEXT_TYPE.test(type))) return "pdf";
  if (IMAGE_MARK.test(start)) return "image";
  if (MEDIA_MARK.test(start) || AUDIO_FRAME.test(start)) return "media";
  // Dropping the zero bytes is enough to read the tags of UTF-16.
  const text = start.replace(BYTE_ORDER_MARK, "").replaceAll("\0", "");
  if (HTML_TYPE.test(type) || HTML_START.test(text.replace(HTML_PREAMBLE, ""))) return "html";
  if (MEDIA_TYPE.test(type)) return "media";
  if (isBinary(bytes) && !BYTE_ORDER_MARK.test(start) && !isUnmarkedUtf16(bytes)) return "other";
  return type === "" && TAG_START.test(text) ? "html" : "text";
}

/** Text may have a stray control character. Packed data has them throughout. */
function isBinary(bytes: Uint8Array): boolean {
  const start = bytes.subarray(0, 1024);
  return start.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length > Math.max(1, start.length / 100);
}

/** Latin text in UTF-16 has a zero in every second byte, and never two together. */
function isUnmarkedUtf16(bytes: Uint8Array): boolean {
  const start = bytes.subarray(0, 200);
  const zeros = start.filter((byte) => byte === 0).length;
  return zeros > start.length / 3 && !start.some((byte, index) => byte === 0 && start[index + 1] === 0);
}
