import { Buffer, isUtf8 as isValidUtf8 } from "node:buffer";
import chardet from "chardet";

export interface DecodeOptions {
  /** The `Content-Type` header that came with the bytes. */
  contentType?: string | null;
  /** Whether the bytes are HTML or XML, which can name their own encoding. */
  markup?: boolean;
}

const HEADER_CHARSET = /charset\s{0,9}=\s{0,9}["']?([\w.:-]{1,40})/i;
const META_CHARSET = /<meta\s[^<>]{0,300}?charset\s{0,9}=\s{0,9}["']?\s{0,9}([\w.:-]{1,40})/i;
const XML_ENCODING = /^\s{0,99}<\?xml\s[^<>]{0,99}?encoding\s{0,9}=\s{0,9}["']([\w.:-]{1,40})/i;
const SHORT_COMMENT = /<!--[^]{0,1000}?-->/g;
const NON_ASCII = /[^\0-\x7f]/g;
const NON_ASCII_RUN = /[\x80-\xff]{3}/;
/** In bytes read as Latin-1: a UTF-8 character, the start of one where the text is cut off, or else a stray byte. */
const CHARACTER_OR_STRAY = new RegExp(
  [
    "[\xc2-\xdf][\x80-\xbf]",
    "(?!\xe0[\x80-\x9f]|\xed[\xa0-\xbf])[\xe0-\xef][\x80-\xbf]{2}",
    "(?!\xf0[\x80-\x8f]|\xf4[\x90-\xbf])[\xf0-\xf4][\x80-\xbf]{3}",
    "[\xc2-\xf4][\x80-\xbf]{0,2}$",
    "([\x80-\xff])",
  ].join("|"),
  "g",
);
const KANA = /[\u3041-\u30ff]{2}/;
const SAMPLE_BYTES = 16_384;
const WESTERN = "windows-1252";

/**
 * Bytes as text, decided as browsers do: byte order mark, header, the markup's own declaration, then detection.
 * The mark is dropped. Line ends are left as they are.
 */
export function decodeText(bytes: Uint8Array, { contentType, markup = false }: DecodeOptions = {}): string {
  const certain = markedEncoding(bytes) ?? unmarkedUtf16(bytes);
  if (certain === "utf-8") return withStrayBytes(bytes);
  if (certain) return new TextDecoder(certain).decode(bytes);
  const declared = knownEncoding(contentType?.match(HEADER_CHARSET)?.[1]) ?? (markup ? markupEncoding(bytes) : null);
  const utf8 = new TextDecoder().decode(bytes);
  // Editors re-save a file without touching its declaration, so a label yields to bytes that plainly contradict it.
  // ISO-2022-JP is written in ASCII, so it passes for UTF-8 whatever it says.
  if (declared !== "iso-2022-jp" && isMostlyUtf8(utf8)) return utf8.includes("\ufffd") ? withStrayBytes(bytes) : utf8;
  return new TextDecoder(declared && declared !== "utf-8" ? declared : detectedEncoding(bytes)).decode(bytes);
}

/** UTF-8 in which a byte that belongs to no character is read as Windows-1252, where it was most likely pasted from. */
function withStrayBytes(bytes: Uint8Array): string {
  if (isValidUtf8(bytes)) return new TextDecoder().decode(bytes);
  const western = new TextDecoder(WESTERN);
  const mended = Buffer.from(bytes).toString("latin1").replace(
    CHARACTER_OR_STRAY,
    (whole, stray?: string) =>
      stray ? Buffer.from(western.decode(Buffer.from(stray, "latin1"))).toString("latin1") : whole,
  );
  return new TextDecoder().decode(Buffer.from(mended, "latin1"));
}

function markedEncoding([first, second, third]: Uint8Array): string | null {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if (first === 0xff && second === 0xfe) return "utf-16le";
  return first === 0xfe && second === 0xff ? "utf-16be" : null;
}

/** UTF-16 writes a zero byte beside every ASCII character, always on the same side. */
function unmarkedUtf16(bytes: Uint8Array): string | null {
  const sample = bytes.subarray(0, 2048);
  const zeros = [0, 0];
  sample.forEach((byte, index) => zeros[index % 2] += byte === 0 ? 1 : 0);
  const [even, odd] = zeros;
  if (Math.max(even, odd) < Math.max(2, sample.length / 40)) return null;
  return odd > even * 4 ? "utf-16le" : even > odd * 4 ? "utf-16be" : null;
}

/** The standard name for a label. UTF-16 has been ruled out by the time that labels are read. */
function knownEncoding(label: string | undefined): string | null {
  if (!label) return null;
  try {
    const { encoding } = new TextDecoder(label);
    return encoding.startsWith("utf-16") ? null : encoding;
  } catch {
    return null;
  }
}

function markupEncoding(bytes: Uint8Array): string | null {
  const head = String.fromCharCode(...bytes.subarray(0, SAMPLE_BYTES)).replace(SHORT_COMMENT, "");
  return knownEncoding(head.match(XML_ENCODING)?.[1]) ?? knownEncoding(head.match(META_CHARSET)?.[1]);
}

/** A stray byte or a cut-off last character is tolerated: legacy text is nearly all invalid when read as UTF-8. */
function isMostlyUtf8(decoded: string): boolean {
  if (!decoded.includes("\ufffd")) return true;
  const unusual = decoded.length - decoded.replace(NON_ASCII, "").length;
  const broken = decoded.length - decoded.replaceAll("\ufffd", "").length;
  const cutShort = broken === 1 && unusual > 1 && decoded.endsWith("\ufffd");
  return cutShort || broken * 5 <= unusual;
}

function detectedEncoding(bytes: Uint8Array): string {
  const sample = wordsAroundNonAscii(bytes);
  if (isShiftJis(sample)) return "shift_jis";
  // Accents stand alone or in pairs, and are too little evidence for any multi-byte or non-Latin encoding.
  const latin = !NON_ASCII_RUN.test(String.fromCharCode(...sample));
  for (const { name, confidence } of chardet.analyse(sample)) {
    const encoding = knownEncoding(name);
    if (!encoding || encoding === "utf-8" || !decodesCleanly(sample, encoding)) continue;
    if (!latin) return encoding;
    const easternLatin = ["iso-8859-2", "windows-1250", "windows-1254"].includes(encoding);
    return easternLatin && confidence >= 30 && sample.length > 400 ? encoding : WESTERN;
  }
  return WESTERN;
}

/** Its second bytes may be ASCII, so katakana can have no run of high bytes at all. */
function isShiftJis(sample: Uint8Array): boolean {
  return KANA.test(new TextDecoder("shift_jis").decode(sample)) && decodesCleanly(sample, "shift_jis");
}

function decodesCleanly(sample: Uint8Array, encoding: string): boolean {
  return !new TextDecoder(encoding).decode(sample, { stream: true }).includes("\ufffd");
}

/** Markup and addresses are ASCII in any encoding, and would drown the few bytes that tell encodings apart. */
function wordsAroundNonAscii(bytes: Uint8Array): Uint8Array {
  const reach = 24;
  const kept: number[] = [];
  let next = 0;
  for (let index = 0; index < bytes.length && kept.length < SAMPLE_BYTES; index++) {
    if (bytes[index] < 0x80) continue;
    const end = Math.min(bytes.length, index + reach);
    for (next = Math.max(next, index - reach); next < end; next++) kept.push(bytes[next]);
  }
  return Uint8Array.from(kept);
}
