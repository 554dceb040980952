import { right } from "../layout/boxes.ts";
import { capitalHeight, type Glyph } from "./ink/glyphs.ts";
import type { Letter } from "./recognise.ts";

/** The model under-rates spaces: where it gives one this much, and no ink can be measured, there is one. */
export const LIKELY_SPACE = 0.05;
/** For each score that the model may give a space, the extra gap that makes it one, in heights of a capital. */
const NEEDED_GAPS = [[0.9, -Infinity], [0.5, 0.03], [LIKELY_SPACE, 0.08], [0.002, 0.15], [0.0001, 0.22], [-1, 0.3]];
/** These sit in a cell much wider than their ink. */
const NARROW = /[1.:!|']/;
const NARROW_ALLOWANCE = 0.07;
const TWO_DIGITS = /^\d\d(?!\/)/;
/** A typewriter face sets these marks so far apart that they read as words. */
const IN_SCHEME = /ps?:\/{0,2}$/;
const DECIMAL = /^\d[.,]\d$/;

/** Splits letters into words, weighing what the model says of each space against the gap that is there to see. */
export function splitAtSpaces(letters: Letter[], glyphs: Glyph[]): Letter[][] {
  const gaps = glyphs.length ? gapsBefore(letters, glyphs) : undefined;
  const words: Letter[][] = [];
  letters.forEach((letter, index) => {
    if (index === 0 || (gaps ? isSpace(letters, gaps, index) : letter.space > LIKELY_SPACE)) words.push([]);
    words.at(-1)!.push(letter);
  });
  return words;
}

function isSpace(letters: Letter[], gaps: number[], index: number): boolean {
  const letter = letters[index];
  const text = (from: number, to: number): string =>
    letters.slice(Math.max(0, from), to).map(({ text }) => text).join("");
  if (IN_SCHEME.test(text(index - 7, index)) && (letter.text === "/" || letters[index - 1].text === "/")) return false;
  const gap = gaps[index] -
    NARROW_ALLOWANCE * [letters[index - 1], letter].filter(({ text }) => NARROW.test(text)).length;
  const seemsSpace = gap > NEEDED_GAPS.find(([score]) => letter.space > score)![1];
  if (DECIMAL.test(text(index - 2, index + 1))) {
    // A decimal mark has about as much room before it as after it, however wide the face sets it.
    const lopsided = gaps[index] - gaps[index - 1];
    const parts = seemsSpace && lopsided > 0.18;
    if (seemsSpace && (parts ? gaps[index - 1] > 0.05 : lopsided > 0.1)) letter.doubtful = true;
    return parts;
  }
  if (!TWO_DIGITS.test(text(index - 1, index + 2))) return seemsSpace;
  // Between two digits a space changes the amount, so anything short of a clear answer is a doubt.
  const isClear = seemsSpace ? letter.space > 0.5 && gap > 0.2 : letter.space < 0.2;
  if (!isClear) letter.doubtful = true;
  return seemsSpace && (isClear || gap > 0.2);
}

/** How much wider than the line's usual gap each one is. */
function gapsBefore(letters: Letter[], glyphs: Glyph[]): number[] {
  const capital = capitalHeight(glyphs);
  const gaps: number[] = [];
  let widest = 0;
  // Unread ink may lie between two letters, and is no part of a gap.
  glyphs.forEach((glyph, at) => {
    if (at) widest = Math.max(widest, glyph.x - right(glyphs[at - 1]));
    for (const _ of glyph.letters) {
      gaps.push(widest / capital);
      widest = 0;
    }
  });
  const inner = gaps.filter((_, index) => index > 0 && letters[index].space < LIKELY_SPACE).sort((a, b) => a - b);
  const usual = inner.length > 2 ? inner[inner.length >> 1] : 0.1;
  return gaps.map((gap) => gap - usual);
}
