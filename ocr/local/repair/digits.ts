import type { Box } from "../../../model/reading.ts";
import { bottom, right, union } from "../../layout/boxes.ts";
import { capitalHeight, type Glyph, inkPerRow } from "../ink/glyphs.ts";
import type { Ink } from "../ink/ink.ts";
import { LIKELY_SPACE } from "../spaces.ts";

const DIGIT = /\d/;
const NUMERAL = /[\d¼-¾⅐-⅞]/;
/** Over a picture the shape of the ink proves little, so a digit must convince on its score. */
const SURE_OVER_PICTURE = 0.96;
/** The mean ink of a gap that is not empty, and the columns beside a glyph that its own blur reaches. */
const [SMUDGE, EDGE_BLUR] = [0.1, 3];

/** Holds the numbers that were read against the ink, and marks those that it does not bear out. */
export function checkDigits(ink: Ink, glyphs: Glyph[], fractions: Glyph[]): void {
  const capital = capitalHeight(glyphs);
  let before: Glyph | undefined;
  let unread: Glyph[] = [];
  for (const glyph of [...glyphs, undefined]) {
    if (glyph?.letters.length === 0) {
      unread.push(glyph);
      continue;
    }
    if (ink.plain && unread.length && !before && glyph && isBullet(union(unread), glyph)) glyph.letters[0].unread = 0;
    else if (unread.length) doubtBesideUnread(unread, capital, before, glyph);
    if (glyph && !fractions.includes(glyph)) doubtMisshapen(ink, glyph, before);
    if (ink.plain && before && glyph) doubtBeforeSmudge(ink, before, glyph);
    [before, unread] = [glyph, []];
  }
}

/** An emoji towers over the number that follows it, and a dot or dash floats at its waist. Neither is a lost figure. */
function isBullet(mark: Box, number: Glyph): boolean {
  if (!NUMERAL.test(number.letters[0].text) || number.x - right(mark) < 0.3 * number.height) return false;
  const floats = mark.y > number.y + 0.25 * number.height && bottom(mark) < bottom(number) - 0.2 * number.height;
  return mark.height > 1.3 * number.height || (floats && mark.height < 0.35 * number.height);
}

function doubtMisshapen(ink: Ink, glyph: Glyph, before?: Glyph): void {
  const digits = glyph.letters.filter(({ text }) => DIGIT.test(text));
  const isCrowded = glyph.letters.length > 1 && glyph.width < 0.42 * glyph.height * digits.length;
  const isSwollen = glyph.width > 1.15 * glyph.height * glyph.letters.length;
  const isMisshapen = ink.plain &&
    (isCrowded || isSwollen || isInTiers(glyph) || isRooflessSeven(ink, glyph) || isOvertallOne(glyph, before));
  for (const digit of digits) {
    if (isMisshapen || (!ink.plain && digit.asNumber < SURE_OVER_PICTURE)) digit.doubtful = true;
  }
  // A true percent sign would have been found among the fractions.
  for (const letter of glyph.letters) if (letter.text === "%") letter.doubtful = true;
}

/** Ink that gave no letter may be a decimal point, a digit or a fraction. */
function doubtBesideUnread(unread: Glyph[], capital: number, before?: Glyph, after?: Glyph): void {
  const mark = union(unread);
  const left = before && mark.x - right(before) < capital ? before.letters.at(-1) : undefined;
  const next = after && after.x - right(mark) < 1.5 * capital ? after.letters[0] : undefined;
  const inked = unread.flatMap(({ parts }) => parts).reduce((sum, { pixels }) => sum + pixels.length, 0);
  // An emoji is solid and square. So are most icons, which stand at the ends of a line.
  const isTall = mark.height > 0.6 * capital && mark.height < 1.4 * capital && mark.x > 0;
  const isFigure = isTall && (mark.width < 0.75 * mark.height ||
    (!!before && mark.width < 1.5 * mark.height && inked < 0.42 * mark.width * mark.height));
  if (left && NUMERAL.test(left.text) && (isFigure || (next && DIGIT.test(next.text)))) left.doubtful = true;
  if (!after || !next) return;
  const isPoint = mark.y > after.y + 0.65 * after.height && after.x - right(mark) < 0.35 * after.height;
  const opensWord = !before || next.space > LIKELY_SPACE;
  if (NUMERAL.test(next.text) ? isPoint || isFigure : isFigure && opensWord) next.doubtful = true;
}

/** A fraction's thin strokes are the first to blur away, and what stays is too faint to count as a glyph. */
function doubtBeforeSmudge({ map, width }: Ink, number: Glyph, next: Glyph): void {
  const last = number.letters.at(-1)!;
  const [from, to] = [right(number) + EDGE_BLUR, Math.min(next.x - EDGE_BLUR, right(number) + 1.5 * number.height)];
  if (!NUMERAL.test(last.text) || to - from < 0.6 * number.height) return;
  let ink = 0;
  for (let y = number.y; y < bottom(number); y++) {
    ink += map.subarray(y * width + from, y * width + to).reduce((sum, value) => sum + value);
  }
  if (ink > SMUDGE * (to - from) * number.height) last.doubtful = true;
}

/** Two large pieces, one above the other, are a fraction and not the digit that they were taken for. */
function isInTiers({ parts, height }: Glyph): boolean {
  const large = parts.filter((part) => part.height > 0.3 * height);
  return large.some((upper) =>
    large.some((lower) => Math.min(bottom(lower) - bottom(upper), lower.y - upper.y) > 0.3 * height)
  );
}

/** An italic 1 is often read as 7, but lacks its long top bar. */
function isRooflessSeven(ink: Ink, glyph: Glyph): boolean {
  if (glyph.letters.length !== 1 || glyph.letters[0].text !== "7") return false;
  return Math.max(...inkPerRow(ink, glyph).slice(0, glyph.height / 4)) < 0.4 * glyph.height;
}

/** In a serif face the l of litres passes for a 1, but it stands taller than the digit before it. */
function isOvertallOne({ letters, y, height }: Glyph, before?: Glyph): boolean {
  return letters[0].text === "1" && DIGIT.test(before?.letters.at(-1)?.text ?? "") && before!.y - y > 0.07 * height;
}
