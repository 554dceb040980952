import { bottom } from "../../layout/boxes.ts";
import { restoreAccents } from "./accents.ts";
import { capitalHeight, type Glyph, inkPerRow } from "../ink/glyphs.ts";
import type { Ink } from "../ink/ink.ts";
import { LIKELY_SPACE } from "../spaces.ts";

const SURELY_SMALL = /^[aemnr]$/;
const SAME_IN_BOTH_CASES = /^[cosuvwxz]$/i;
const DESCENDS = /^[gjpqy]$/;
const NUMERAL = /^[\d¼-¾⅐-⅞]$/;
const DOT = /^[.,•]$/;

/** Puts right the small marks that the model is careless of. */
export function restoreMarks(ink: Ink, glyphs: Glyph[]): void {
  restoreAccents(ink, glyphs);
  restoreBullet(glyphs);
  restoreRing(glyphs);
  restoreGrams(glyphs);
  restoreOnes(glyphs);
  if (!ink.plain) return;
  restoreCase(glyphs);
  restoreStems(ink, glyphs);
}

/** An l is sometimes read as an i, but rises above the small letters with no break under a dot. */
function restoreStems(ink: Ink, glyphs: Glyph[]): void {
  const small = smallHeight(glyphs);
  for (const glyph of glyphs.filter(isSingle)) {
    const [letter] = glyph.letters;
    if (letter.text !== "i" || !small || glyph.height < 1.25 * small) continue;
    const rows = inkPerRow(ink, glyph);
    const neck = Math.min(...rows.slice(0.1 * glyph.height + 1, 0.4 * glyph.height));
    if (neck > 0.9 * rows[Math.floor(0.6 * glyph.height)]) letter.text = "l";
  }
}

/** An i with no dot, as tall as the digit that it follows, is most likely a 1. */
function restoreOnes(glyphs: Glyph[]): void {
  glyphs.forEach((glyph, index) => {
    const [before, [letter]] = [glyphs[index - 1], glyph.letters];
    if (!isSingle(glyph) || letter.text !== "i" || !NUMERAL.test(before?.letters.at(-1)?.text ?? "")) return;
    const endsWord = (glyphs[index + 1]?.letters[0]?.space ?? 1) > LIKELY_SPACE;
    if (endsWord && letter.space < LIKELY_SPACE && Math.abs(glyph.height / before.height - 1) < 0.1) {
      Object.assign(letter, { text: "1", doubtful: true });
    }
  });
}

function isSingle({ letters, parts }: Glyph): boolean {
  return letters.length === 1 && parts.length === 1;
}

/** The height of the line's small letters, if it has enough of them to tell. */
function smallHeight(glyphs: Glyph[]): number | undefined {
  const heights = glyphs.filter((glyph) => isSingle(glyph) && SURELY_SMALL.test(glyph.letters[0].text))
    .map(({ height }) => height).sort((a, b) => a - b);
  return heights.length < 2 ? undefined : heights[heights.length >> 1];
}

/** Some capitals differ from their small letters only in size. */
function restoreCase(glyphs: Glyph[]): void {
  const small = smallHeight(glyphs);
  if (!small) return;
  for (const { letters: [letter], height } of glyphs.filter(isSingle)) {
    if (!SAME_IN_BOTH_CASES.test(letter.text) || letter.confidence > 0.97) continue;
    const size = height / small;
    if (size > 1.2 && size < 1.6) letter.text = letter.text.toUpperCase();
    else if (size < 1.1) letter.text = letter.text.toLowerCase();
  }
}

/** A bullet that is read as a full stop would turn "• 5" into ".5". It stands above the line, and a stop on it. */
function restoreBullet([dot, next]: Glyph[]): void {
  if (!next?.letters.length || dot.letters.length !== 1 || !DOT.test(dot.letters[0].text)) return;
  if (bottom(dot) > bottom(next) - 0.15 * next.height) return;
  Object.assign(dot.letters[0], { text: "•", confidence: 1 });
  next.letters[0].space = 1;
}

/** A tick box, a hollow bullet or an emoji passes for a zero, but is rounder or taller than one. */
function restoreRing([ring, ...rest]: Glyph[]): void {
  if (ring?.letters.length !== 1 || ring.letters[0].text !== "0") return;
  if (rest.length && !(rest[0].letters[0]?.space > LIKELY_SPACE)) return;
  const isTooTall = rest.length > 2 &&
    ring.height > 1.15 * capitalHeight(rest.filter(({ letters }) => !DESCENDS.test(letters[0]?.text)));
  if (ring.width > 0.93 * ring.height || isTooTall) ring.letters[0].text = "•";
}

/** The g of grams passes for a 9, but hangs below the number before it. */
function restoreGrams(glyphs: Glyph[]): void {
  glyphs.forEach((glyph, index) => {
    const [before, [letter]] = [glyphs[index - 1], glyph.letters];
    if (letter?.text !== "9" || !NUMERAL.test(before?.letters.at(-1)?.text ?? "")) return;
    const hangs = Math.min(bottom(glyph) - bottom(before), glyph.y - before.y) > 0.15 * glyph.height;
    if (!hangs || glyphs[index + 1]?.letters[0]?.space < LIKELY_SPACE) return;
    // Old-style figures have a hanging 9 too, so only a space before it settles the matter.
    if (letter.space > LIKELY_SPACE) letter.text = "g";
    else letter.doubtful = true;
  });
}
