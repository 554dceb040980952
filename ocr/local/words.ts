import type { Box, Word } from "../../model/reading.ts";
import { bottom, boxBetween, right } from "../layout/boxes.ts";
import type { Glyph } from "./ink/glyphs.ts";
import { type Ink, pictureX } from "./ink/ink.ts";
import { type Letter, SURE } from "./recognise.ts";
import { splitAtSpaces } from "./spaces.ts";

const FIGURES_AND_UNIT = /^[\dO][\dO.,]+(?:k?g|[mcd]?l)?\W?$/i;
const ZERO_THEN_LETTERS = /^0\p{L}{2}/u;
const DIGIT = /\d/;
const POSSIBLY_UNREAD = 0.2;

/** A word's confidence is that of its weakest character, or of the likeliest one to be missing from it. */
export function wordsOf(ink: Ink, letters: Letter[], glyphs: Glyph[]): Word[] {
  const measured = ink.plain ? glyphs : [];
  const homes = new Map(measured.flatMap((glyph) => glyph.letters.map((letter) => [letter, glyph] as const)));
  return splitAtSpaces(letters, measured).map((word) => {
    if (FIGURES_AND_UNIT.test(textOf(word))) restoreZeros(word, homes);
    else if (ZERO_THEN_LETTERS.test(textOf(word)) && isNarrow(homes.get(word[0])) === false) word[0].text = "O";
    const chances = word.map(({ confidence, unread }, index) => Math.min(confidence, index ? 1 - unread : 1));
    return {
      text: textOf(word),
      box: boxOf(ink, word, homes),
      confidence: Number(Math.min(...chances).toFixed(3)),
      ...word.some(isInDoubt) && { doubtful: true },
    };
  });
}

function textOf(word: Letter[]): string {
  return word.map(({ text }) => text).join("");
}

/** As wide as the word's ink, and as tall as its line. */
function boxOf(ink: Ink, word: Letter[], homes: Map<Letter, Glyph>): Box {
  const [first, last] = [word[0], word.at(-1)!];
  const [opening, closing] = [homes.get(first), homes.get(last)];
  const reach = ink.box.height * (opening ? 0.6 : 0.2);
  const left = Math.max(first.x - reach, pictureX(ink, opening?.x ?? 0));
  const end = Math.min(last.x + reach, pictureX(ink, closing ? right(closing) : ink.width));
  return boxBetween(left, ink.box.y, end, bottom(ink.box));
}

function restoreZeros(word: Letter[], homes: Map<Letter, Glyph>): void {
  for (const letter of word) if (letter.text === "O" && isNarrow(homes.get(letter))) letter.text = "0";
}

/** A zero is a narrower oval than the letter. Without a glyph there is no telling. */
function isNarrow(oval?: Glyph): boolean | undefined {
  return oval && oval.width < 0.78 * oval.height;
}

function isInDoubt(letter: Letter, index: number, word: Letter[]): boolean {
  if (letter.doubtful) return true;
  const [isDigit, followsDigit] = [DIGIT.test(letter.text), DIGIT.test(word[index - 1]?.text)];
  if ((isDigit || followsDigit) && letter.unread > POSSIBLY_UNREAD) return true;
  if (!isDigit && !(followsDigit && DIGIT.test(word[index + 1]?.text))) return false;
  // After a digit an O can only be a zero, but an l can be litres.
  return (followsDigit && letter.text !== "1" ? letter.asNumber : letter.confidence) < SURE;
}
