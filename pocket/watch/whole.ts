import { Buffer } from "node:buffer";

/** A PDF that is laid out for the web has a first end mark near its start, so only its tail counts. */
const PDF_TAIL_BYTES = 2048;

/**
 * Whether a file shows that its end is still to come. A transfer that stalls leaves a file unchanged for a while, and
 * some programs give a file its full size before they fill it. Phones add data after a picture's end mark.
 */
export function looksUnfinished(bytes: Uint8Array): boolean {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const head = file.toString("latin1", 0, 12);
  if (file.length < 12 || head === "\0".repeat(12)) return true;
  if (head.startsWith("\x89PNG")) return !file.includes("IEND\xae\x42\x60\x82", 0, "latin1");
  if (head.startsWith("\xff\xd8")) return !file.includes("\xff\xd9", jpegDataStart(file), "latin1");
  if (head.startsWith("%PDF")) return !file.subarray(-PDF_TAIL_BYTES).includes("%%EOF");
  if (head.startsWith("RIFF")) return file.length < file.readUInt32LE(4) + 8;
  if (head.startsWith("GIF8")) return file.at(-1) !== 0x3b;
  return head.startsWith("ftyp", 4) && lacksBoxes(file);
}

/** Steps over the headers, where a thumbnail has an end mark of its own. */
function jpegDataStart(file: Buffer): number {
  let at = 2;
  while (at + 4 <= file.length && file[at] === 0xff && file[at + 1] !== 0xda) at += 2 + file.readUInt16BE(at + 2);
  return at;
}

/** HEIC and AVIF are a row of boxes that each start with their length. The picture is in `mdat`. */
function lacksBoxes(file: Buffer): boolean {
  for (let at = 0; at + 16 <= file.length;) {
    const stated = file.readUInt32BE(at);
    const length = stated === 1 ? Number(file.readBigUInt64BE(at + 8)) : stated;
    if (file.toString("latin1", at + 4, at + 8) === "mdat") return at + length > file.length;
    if (length < 8) break;
    at += length;
  }
  return true;
}
