import { right } from "../../layout/boxes.ts";
import { fractionAround, type FractionShape, isRing } from "./fraction_shapes.ts";
import { capitalHeight, type Glyph } from "../ink/glyphs.ts";
import { type Ink, pictureX } from "../ink/ink.ts";
import type { Models } from "../models.ts";
import { type Letter, SURE } from "../recognise.ts";
import { readAsNumber } from "../ink/redraw.ts";

/** Each fraction that has a character of its own, by its two figures. */
const FRACTIONS = new Map([..."½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞"].map((one) => [one.normalize("NFKD").replace("⁄", ""), one]));
/** Fifths and sixths are so rare in a kitchen that a misread third or eighth is likelier. */
const EVERYDAY = "½⅓⅔¼¾⅛⅜⅝⅞";
const RINGS = /^[0oO°]{2}$/;
const STROKE_AS_ONE = /[lI|]/g;
/** The model often takes a fraction's numerator and slash for a V or a Y. */
const UNLIKE_A_FRACTION = /^(?![VYvy])\p{L}$/u;

/**
 * The fractions and percent signs of a line, each as one glyph with its letter. The model has no class for
 * fractions, so they are found by their shape, and their two figures are read on their own.
 */
export async function fractionsIn(models: Models, ink: Ink, glyphs: Glyph[]): Promise<Glyph[]> {
  const strokes = glyphs.flatMap(({ parts }) => parts);
  const shortest = 0.75 * capitalHeight(glyphs);
  const found: Glyph[] = [];
  for (const stroke of glyphs.filter(mayBeFraction).flatMap(({ parts }) => parts).sort((a, b) => b.height - a.height)) {
    const free = strokes.filter((one) => !found.some(({ parts }) => parts.includes(one)));
    const shape = free.includes(stroke) && fractionAround(ink, stroke, free);
    if (!shape || shape.height < shortest) continue;
    // At small sizes a figure or the slash can break into pieces.
    const parts = free.filter((one) => one.x >= shape.x - 1 && right(one) <= right(shape) + 1);
    const first = glyphs.filter((glyph) => glyph.parts.some((part) => parts.includes(part))).flatMap(({ letters }) =>
      letters
    );
    const letter = await letterOf(models, ink, shape, first, parts.length === 1);
    if (letter) found.push({ ...shape, parts, letters: [letter] });
  }
  return found;
}

function mayBeFraction({ letters }: Glyph): boolean {
  return !letters.length || !letters.every(({ text, confidence }) => UNLIKE_A_FRACTION.test(text) && confidence > SURE);
}

async function letterOf(
  models: Models,
  ink: Ink,
  shape: FractionShape,
  first: Letter[],
  inOnePiece: boolean,
): Promise<Letter | undefined> {
  const firstText = first.map(({ text }) => text).join("");
  const letter = (text: string, confidence: number): Letter => ({
    text,
    x: pictureX(ink, shape.x + shape.width / 2),
    confidence,
    asNumber: confidence,
    space: first[0]?.space ?? 0,
    unread: 0,
    doubtful: confidence < SURE,
  });
  if (firstText.includes("%") && isRing(ink, shape.above) && isRing(ink, shape.below)) return letter("%", 1);
  const figures = await readAsNumber(models, ink, [shape.above, shape.below]);
  const digits = figures.map(({ text }) => text).join("").replace(STROKE_AS_ONE, "1");
  const confidence = Math.min(1, ...figures.map(({ asNumber }) => asNumber));
  if (RINGS.test(digits)) return firstText.includes("%") ? letter("%", 1) : undefined;
  // An 8, an X or an & can be cut along a diagonal too.
  const mayBeOther = !firstText.includes("%") && (inOnePiece || !ink.plain);
  const fraction = FRACTIONS.get(digits);
  if (fraction && (!mayBeOther || confidence > 0.7)) {
    return letter(fraction, Math.min(confidence, EVERYDAY.includes(fraction) ? 1 : 0.6));
  }
  return mayBeOther ? undefined : letter(firstText || "%", 0.3);
}
