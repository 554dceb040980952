import { right, union } from "../../layout/boxes.ts";
import { type Glyph, inkPerRow } from "../ink/glyphs.ts";
import { type Ink, INK_HEIGHT, pictureX } from "../ink/ink.ts";
import type { Models } from "../models.ts";
import { type Letter, SURE } from "../recognise.ts";
import { readAsNumber } from "../ink/redraw.ts";
import { LIKELY_SPACE } from "../spaces.ts";

const SAME_DIGIT_THRICE = /^(\d)\1\1$/;
const DIGIT = /^\d$/;
const NUMERAL = /^[\d¼-¾⅐-⅞]$/;
const LIKE_A_ONE = /^[lI|\][!TJ]$/;
const LATIN_LETTER = /^[a-z]$/i;
/** Long rows of weak digits are a table or a texture, and are left in doubt. */
const MOST_LOOKS = 4;

/**
 * The model is poor at a digit with no others round it. One that it was unsure of, or may have taken for a letter,
 * is read again on its own, three in a row.
 */
export async function lookAgainAtDigits(models: Models, ink: Ink, glyphs: Glyph[]): Promise<void> {
  for (const glyph of glyphs.filter(isUnsettled).slice(0, MOST_LOOKS)) {
    const [first]: (Letter | undefined)[] = glyph.letters;
    if (isBar(ink, glyph)) {
      // Almost no face draws its 1 as a bare stroke. After an amount, such a stroke is the l of litres.
      const before = glyphs[glyphs.indexOf(glyph) - 1];
      if (!first || !NUMERAL.test(before?.letters.at(-1)?.text ?? "")) continue;
      const standsApart = first.space > LIKELY_SPACE || glyph.x - right(before) > 0.55 * glyph.height;
      if (standsApart && first.asNumber > first.confidence) first.text = "l";
      continue;
    }
    const figure = { ...union([glyph]), pixels: glyph.parts.flatMap(({ pixels }) => pixels) };
    const three = await readAsNumber(models, ink, [figure, figure, figure]);
    const text = SAME_DIGIT_THRICE.exec(three.map(({ text }) => text).join(""))?.[1];
    const confidence = Math.min(...three.map(({ confidence }) => confidence));
    // A lone italic 1 can come out as a confident 7, so a second look may confirm a digit but never change it.
    const isNew = text !== first?.text;
    if (!text || confidence < 0.6 || (isNew && (text === "0" || DIGIT.test(first?.text) || glyph.parts.length > 1))) {
      continue;
    }
    const doubtful = confidence < SURE || (isNew && glyphs.length > 1);
    const x = pictureX(ink, glyph.x + glyph.width / 2);
    glyph.letters = [{
      text,
      x,
      confidence,
      asNumber: confidence,
      space: first?.space ?? 0,
      unread: first?.unread ?? 0,
      doubtful,
    }];
  }
}

function isUnsettled(glyph: Glyph, index: number, glyphs: Glyph[]): boolean {
  const { letters: [letter, second], width, height } = glyph;
  if (second || height < 0.25 * INK_HEIGHT || width > 0.9 * height) return false;
  if (!letter) return glyphs.length === 1;
  if (letter.confidence > (DIGIT.test(letter.text) ? SURE : 0.98) || letter.doubtful !== undefined) return false;
  if (glyphs.length === 1 || DIGIT.test(letter.text)) return true;
  const isInWord = [glyphs[index - 1], glyphs[index + 1]].some((other) =>
    other?.letters.some(({ text }) => LATIN_LETTER.test(text)) &&
    Math.max(other.x - right(glyph), glyph.x - right(other)) < 0.3 * height
  );
  return LIKE_A_ONE.test(letter.text) && !isInWord;
}

/** Whether the glyph is as wide at its head as at its waist. */
function isBar(ink: Ink, glyph: Glyph): boolean {
  const rows = inkPerRow(ink, glyph);
  const waist = rows[Math.floor(0.6 * glyph.height)];
  return glyph.parts.length === 1 && waist < 0.3 * glyph.height && Math.max(...rows) < 1.25 * waist + 1;
}
