import type { Word } from "../../model/reading.ts";
import { withDoubts } from "../layout/doubt.ts";
import type { Raster } from "../picture/raster.ts";
import { type Attempt, bestAttempt } from "./attempts.ts";
import { checkDigits } from "./repair/digits.ts";
import { fractionsIn } from "./repair/fractions.ts";
import { type Glyph, glyphsOf, strokesOf } from "./ink/glyphs.ts";
import type { Ink } from "./ink/ink.ts";
import { restoreMarks } from "./repair/marks.ts";
import type { Models } from "./models.ts";
import { readOnly } from "./ink/redraw.ts";
import { withoutUnderline } from "./ink/underline.ts";
import { lookAgainAtDigits } from "./repair/second_look.ts";
import { wordsOf } from "./words.ts";

const CLEAR_OF_UNDERLINE = 0.7;

/** The words in one box of text: what the model reads, corrected and checked against the ink. */
export async function readBox(models: Models, raster: Raster, ink: Ink): Promise<Word[]> {
  const words = await wordsIn(models, ink, await bestAttempt(models, raster, ink));
  const bare = ink.plain && weakest(words) < CLEAR_OF_UNDERLINE && withoutUnderline(ink);
  if (!bare) return words;
  // Links are underlined, and the rule hides the tails that tell j from i and g from q.
  const strokes = strokesOf(bare);
  const letters = await readOnly(models, bare, strokes);
  const again = await wordsIn(models, bare, { letters, glyphs: glyphsOf(bare, strokes, letters) });
  return again.length && weakest(again) > weakest(words) ? again : words;
}

function weakest(words: Word[]): number {
  return Math.min(...words.map(({ confidence }) => confidence));
}

async function wordsIn(models: Models, ink: Ink, { letters, glyphs: first }: Attempt): Promise<Word[]> {
  const fractions = await fractionsIn(models, ink, first);
  const glyphs = fractions.length ? await withFractions(models, ink, first, fractions) : first;
  if (ink.plain) await lookAgainAtDigits(models, ink, glyphs);
  restoreMarks(ink, glyphs);
  checkDigits(ink, glyphs, fractions);
  return withDoubts(wordsOf(ink, glyphs.length ? glyphs.flatMap((glyph) => glyph.letters) : letters, glyphs));
}

/** Reads the rest of the line again without its fractions, which garble the digits beside them. */
async function withFractions(models: Models, ink: Ink, first: Glyph[], fractions: Glyph[]): Promise<Glyph[]> {
  const strokes = first.flatMap(({ parts }) => parts).filter((one) =>
    !fractions.some(({ parts }) => parts.includes(one))
  );
  if (!strokes.length) return fractions.toSorted((a, b) => a.x - b.x);
  const own = fractions.map(({ letters }) => letters);
  const needsRereading = ink.plain && own.some(([{ text, doubtful }]) => text !== "%" && !doubtful);
  const letters = needsRereading ? await readOnly(models, ink, strokes) : first.flatMap(({ letters }) => letters);
  for (const fraction of fractions) fraction.letters = [];
  const glyphs = glyphsOf(ink, strokes, letters, fractions);
  fractions.forEach((fraction, index) => {
    fraction.letters = own[index];
    // The hole that a fraction left reads as a space, so only the gap can tell whether one follows it.
    const next = glyphs[glyphs.indexOf(fraction) + 1]?.letters[0];
    if (next && needsRereading) next.space = 0.2;
  });
  return glyphs;
}
