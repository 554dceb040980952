import assert from "node:assert/strict";
import sharp from "sharp";
import { lineOf } from "../../ocr/layout/lines.ts";
import { isPictureBesideText, mayBeFigure } from "../../ocr/local/icons.ts";
import { glyphsOf, strokesOf } from "../../ocr/local/ink/glyphs.ts";
import { inkOf } from "../../ocr/local/ink/ink.ts";
import { withoutUnderline } from "../../ocr/local/ink/underline.ts";
import { checkDigits } from "../../ocr/local/repair/digits.ts";
import { restoreMarks } from "../../ocr/local/repair/marks.ts";
import { lookAgainAtDigits } from "../../ocr/local/repair/second_look.ts";
import { wordsOf } from "../../ocr/local/words.ts";

const CELL = 50;
const ring = (rx: number, ry: number) =>
  `<ellipse cx="25" cy="${50 - ry}" rx="${rx}" ry="${ry}" fill="none" stroke="#000" stroke-width="4"/>`;
const bar = (top: number, bottom: number, width = 5) =>
  `<rect x="${25 - width / 2}" y="${top}" width="${width}" height="${bottom - top}"/>`;
const SMALL = ring(9, 10);

/** A line of drawn shapes, one to a cell. */
async function inkFrom(shapes: string[]) {
  const [width, height] = [CELL * shapes.length, 64];
  const cells = shapes.map((shape, at) => `<g transform="translate(${CELL * at})">${shape}</g>`);
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${cells.join("")}</svg>`;
  const data = await sharp(new TextEncoder().encode(svg)).flatten({ background: "#fff" }).raw().toBuffer();
  return inkOf({ data, width, height }, { x: 0, y: 0, width, height });
}

/** What becomes of `read` once it is held against the shapes. */
async function corrected(read: string, shapes: string[]) {
  const ink = await inkFrom(shapes);
  const scores = { confidence: 0.9, asNumber: 0.9, space: 0, unread: 0 };
  const letters = [...read].map((text, at) => ({ text, x: CELL * (at + 0.5), ...scores }));
  const glyphs = glyphsOf(ink, strokesOf(ink), letters);
  restoreMarks(ink, glyphs);
  return wordsOf(ink, letters, glyphs).map(({ text }) => text).join("");
}

Deno.test("a tall unbroken stem read as i is an l, and one with a dot stays, even if the dot touches", async () => {
  const stems = [bar(16, 52), bar(16, 22) + bar(28, 52), bar(16, 22) + bar(22, 28, 3) + bar(28, 52)];
  const words = await Promise.all(stems.map((stem) => corrected("iem", [stem, SMALL, SMALL])));
  assert.deepEqual(words, ["lem", "iem", "iem"]);
});

Deno.test("an i without a dot at the end of a number is a 1", async () => {
  assert.equal(await corrected("2i", [ring(10, 16), bar(16, 52)]), "21");
  assert.equal(await corrected("2i", [ring(10, 16), bar(16, 22) + bar(28, 52)]), "2i");
});

Deno.test("a round zero that opens a word is the letter, and a narrow one stays a digit", async () => {
  assert.equal(await corrected("0nion", [ring(16, 17), SMALL, SMALL, SMALL, SMALL]), "Onion");
  assert.equal(await corrected("0min", [ring(10, 17), SMALL, SMALL, SMALL]), "0min");
});

Deno.test("a lone mark is read only if it is upright and stands clear of its surroundings", async () => {
  const marks = [ring(10, 17), ring(18, 17), bar(0, 64), bar(30, 36, 30)];
  assert.deepEqual((await Promise.all(marks.map((mark) => inkFrom([mark])))).map(mayBeFigure), [
    true,
    false,
    false,
    false,
  ]);
});

Deno.test("a weak digit that towers over its row is a picture, unlike a ranking's number or an amount", () => {
  const line = (text: string, height: number, confidence: number) =>
    lineOf([{ text, confidence, box: { x: 0, y: 100 - height / 2, width: 40, height } }]);
  const lone = [line("1", 120, 0.7), line("1", 120, 0.999), line("1", 44, 0.7)];
  assert.deepEqual(lone.map((one) => isPictureBesideText(one, [one, line("Hot sauce", 40, 1)])), [true, false, false]);
});

Deno.test("an emoji or a dash before an amount casts no doubt, but an unread mark of a digit's size does", async () => {
  const isDoubted = async (mark: string) => {
    const ink = await inkFrom([mark, ring(10, 16), ring(10, 16)]);
    const letters = [..."8g"].map((text, at) => ({
      text,
      x: CELL * (at + 1.5),
      ...{ confidence: 1, asNumber: 1, space: 0, unread: at ? 0 : 0.3 },
    }));
    const glyphs = glyphsOf(ink, strokesOf(ink), letters);
    checkDigits(ink, glyphs, []);
    return wordsOf(ink, letters, glyphs)[0].doubtful ?? false;
  };
  const marks = [bar(5, 57, 30), bar(33, 37, 14), bar(16, 52), bar(47, 52)];
  assert.deepEqual(await Promise.all(marks.map(isDoubted)), [false, false, true, true]);
});

Deno.test("a bare stroke well apart from an amount is the l of litres, though no space was read", async () => {
  const ink = await inkFrom([ring(10, 17), bar(14, 52)]);
  const letters = [
    { text: "2", x: 25, confidence: 1, asNumber: 1, space: 0, unread: 0 },
    { text: "1", x: 75, confidence: 0.8, asNumber: 0.95, space: 0.01, unread: 0 },
  ];
  await lookAgainAtDigits(undefined, ink, glyphsOf(ink, strokesOf(ink), letters));
  assert.deepEqual(letters.map(({ text }) => text), ["2", "l"]);
});

Deno.test("an underline is rubbed out, which parts the letters that it joined and keeps their tails", async () => {
  const shapes = [SMALL, bar(28, 63), SMALL, bar(28, 63), SMALL];
  const ink = await inkFrom(shapes.map((shape) => shape + bar(56, 59, CELL)));
  const tails = strokesOf(withoutUnderline(ink)!).filter(({ height }) => height > 30);
  assert.deepEqual(tails.map(({ width, height }) => [width < 8, height]), [[true, 35], [true, 35]]);
  assert.equal(withoutUnderline(await inkFrom(shapes)), undefined);
});
