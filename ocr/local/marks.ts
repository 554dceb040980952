import { bottom } from "../layout/boxes.ts";
import type { Blob } from "./blobs.ts";
import type { Glyph } from "./glyphs.ts";
import type { Ink } from "./ink.ts";
import { LIKELY_SPACE } from "./spaces.ts";

const [GRAVE, ACUTE, TILDE] = ["\u0300", "\u0301", "\u0303"];
const SURELY_SMALL = /^[aemnr]$/;
const SAME_IN_BOTH_CASES = /^[cosuvwxz]$/i;
const DOT = /^[.,•]$/;
const VOWEL = /^[aeiou]$/i;
/** How clearly a mark must slant. An i needs more, because its dot leans in italics. */
const [SLANT, SLANT_ON_I] = [0.2, 0.42];

/** Puts right the small marks that the model is careless of. */
export function restoreMarks(ink: Ink, glyphs: Glyph[]): void {
  restoreAccents(ink, glyphs);
  restoreBullet(glyphs);
  restoreRing(glyphs);
  if (ink.plain) restoreCase(glyphs);
}

/** Some capitals differ from their small letters only in size. */
function restoreCase(glyphs: Glyph[]): void {
  const single = glyphs.filter(({ letters, parts }) => letters.length === 1 && parts.length === 1);
  const small = single.filter(({ letters }) => SURELY_SMALL.test(letters[0].text)).map(({ height }) => height).sort((
    a,
    b,
  ) => a - b);
  if (small.length < 2) return;
  for (const { letters: [letter], height } of single) {
    if (!SAME_IN_BOTH_CASES.test(letter.text) || letter.confidence > 0.97) continue;
    const size = height / small[small.length >> 1];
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

/** A tick box or a hollow bullet passes for a zero, but is as wide as it is tall. */
function restoreRing([ring, next]: Glyph[]): void {
  if (ring?.letters.length !== 1 || ring.letters[0].text !== "0" || ring.width < 0.93 * ring.height) return;
  if (!next || next.letters[0]?.space > LIKELY_SPACE) ring.letters[0].text = "•";
}

/** Tells an accent by the slant of the mark that stands over a letter. */
function restoreAccents(ink: Ink, glyphs: Glyph[]): void {
  for (const [index, { parts, letters }] of glyphs.entries()) {
    // An accented letter is sometimes read twice, with and without its accent.
    const bases = new Set(letters.map(({ text }) => text.normalize("NFD")[0]));
    // Over a picture any speck could pass for an accent, so only the last letter of a word may take one.
    const endsWord = (glyphs[index + 1]?.letters[0]?.space ?? 1) > LIKELY_SPACE;
    if (parts.length !== 2 || bases.size !== 1 || !(ink.plain || endsWord)) continue;
    const [mark, body] = parts.toSorted((a, b) => a.y - b.y);
    const gap = body.y - bottom(mark);
    const isAccent = mark.y > 0 && gap >= 0 && gap < 0.35 * body.height && mark.height < 0.6 * body.height &&
      mark.width > 0.2 * body.height;
    const base = letters[0].text === "ì" && body.width > 0.8 * body.height ? "u" : [...bases][0];
    const accent = isAccent && accentOn(base, mark, slantOf(ink, mark));
    if (accent) letters.splice(0, Infinity, { ...letters[0], text: (base + accent).normalize("NFC") });
  }
}

function accentOn(base: string, mark: Blob, slant: number): string | undefined {
  if (base === "n") return mark.width > 1.7 * mark.height ? TILDE : undefined;
  if (!VOWEL.test(base)) return;
  if (base === "i") return slant > SLANT_ON_I ? GRAVE : slant < -0.6 ? ACUTE : undefined;
  return slant > SLANT ? GRAVE : slant < -SLANT ? ACUTE : undefined;
}

/** The correlation of x with y over the mark: positive when it falls to the right. */
function slantOf({ width }: Ink, { pixels }: Blob): number {
  const centred = (values: number[]): number[] => {
    const mean = values.reduce((sum, value) => sum + value) / values.length;
    return values.map((value) => value - mean);
  };
  const [xs, ys] = [centred(pixels.map((at) => at % width)), centred(pixels.map((at) => Math.floor(at / width)))];
  const dot = (a: number[], b: number[]): number => a.reduce((sum, value, index) => sum + value * b[index], 0);
  return dot(xs, ys) / Math.sqrt(dot(xs, xs) * dot(ys, ys));
}
