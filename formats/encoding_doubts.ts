import { isUtf8 } from "node:buffer";

const UNUSUAL_WORDS = /[A-Za-z]{0,12}\P{ASCII}[^\p{Cc}"<,;]{0,24}/u;

/** A warning if `text` was decoded by a guess. A few words are too little to tell one old code page from another. */
export function encodingDoubts({ name, bytes }: { name: string; bytes: Uint8Array }, text: string): string[] {
  if (!isEncodingGuessed(bytes)) return [];
  const sample = UNUSUAL_WORDS.exec(text)?.[0];
  return [`${name} is not UTF-8, so its encoding was guessed. If "${sample}" looks wrong, save the file as UTF-8.`];
}

export function isEncodingGuessed(bytes: Uint8Array): boolean {
  // UTF-16, which is told for certain, has zero bytes from its first line on.
  return !isUtf8(bytes) && !bytes.subarray(0, 100).includes(0);
}
