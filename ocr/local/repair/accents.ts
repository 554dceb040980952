import { bottom } from "../../layout/boxes.ts";
import type { Blob } from "../ink/blobs.ts";
import type { Glyph } from "../ink/glyphs.ts";
import type { Ink } from "../ink/ink.ts";
import { LIKELY_SPACE } from "../spaces.ts";

const [GRAVE, ACUTE, TILDE] = ["\u0300", "\u0301", "\u0303"];
const VOWEL = /^[aeiou]$/i;
/** How clearly a mark must slant. An i needs more, because its dot leans in italics. */
const [SLANT, SLANT_ON_I] = [0.2, 0.42];

/** Tells an accent by the slant of the mark that stands over a letter. */
export function restoreAccents(ink: Ink, glyphs: Glyph[]): void {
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
