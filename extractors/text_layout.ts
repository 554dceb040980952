import type { Layout, Line } from "../model/reading.ts";

const LETTER_WIDTH = 10;
const LINE_HEIGHT = 20;
const TAB = "    ";
const LINE_BREAK = /\r\n|[\n\r\f\v\u0085\u2028\u2029]/;
/** Byte-order marks, soft hyphens and direction marks. The zero-width joiner stays, since emoji are built with it. */
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g;
/** Captions use the blank Braille pattern to keep an empty line. */
const SPACES = /[\s\u2800]+/g;

/** Sets typed text as if in a fixed-width font, so that blank lines and indentation show in the boxes. */
export function layoutOfText(text: string): Layout {
  const rows = text.normalize("NFC").replace(INVISIBLE, "").split(LINE_BREAK);
  const lines: Line[] = [];
  let width = 0;
  rows.forEach((row, index) => {
    const words = row.replace(SPACES, " ").trim();
    if (!words) return;
    const indent = row.slice(0, row.length - row.trimStart().length).replaceAll("\t", TAB).length;
    const [x, y] = [indent * LETTER_WIDTH, index * LINE_HEIGHT];
    lines.push({ text: words, box: { x, y, width: words.length * LETTER_WIDTH, height: LINE_HEIGHT }, confidence: 1 });
    width = Math.max(width, x + words.length * LETTER_WIDTH);
  });
  return { width, height: rows.length * LINE_HEIGHT, lines, codes: [], typed: true };
}
