import type { Box } from "../../model/reading.ts";
import { bottom, boxBetween, padded, right } from "../layout/boxes.ts";
import type { Raster } from "../picture/raster.ts";
import { capitalHeight, type Glyph, glyphsOf, strokesOf } from "./ink/glyphs.ts";
import { type Ink, INK_HEIGHT, pictureX } from "./ink/ink.ts";
import type { Models } from "./models.ts";
import { CAREFUL, type Letter, recognise, type Scale, SURE } from "./recognise.ts";

export interface Attempt {
  letters: Letter[];
  glyphs: Glyph[];
}

/**
 * The network's cost follows the area that it is given. It bears a line that is squashed well, and one that is
 * narrowed badly, because each character needs a step of its own.
 */
const QUICK: Scale = { height: 36, stretch: 1.16 };
/** The share of a quick crop's height that capitals fill. */
const CAPITAL_SHARE = 0.56;
const GOOD_ENOUGH = 0.65;
const FEWEST_GLYPHS = 6;
/** One wrong character spoils an address, so these are always read carefully. */
const LIKE_AN_ADDRESS = /[a-z]{2}[./][a-z]{2}|:\/|\w[=_]\w/i;
const DIGIT = /\d/;

/** A quick reading, and a careful one where that leaves doubt or where the ink cannot vouch for it. */
export async function bestAttempt(models: Models, raster: Raster, ink: Ink): Promise<Attempt> {
  const strokes = strokesOf(ink);
  const attempt = (letters: Letter[]): Attempt => ({ letters, glyphs: glyphsOf(ink, strokes, letters) });
  const unread = glyphsOf(ink, strokes, []);
  if (!ink.plain) return attempt(await readOverPicture(models, raster, ink.box));
  if (unread.length < 3) return attempt(await recognise(models, raster, ink.box, CAREFUL));
  const quick = attempt(await recognise(models, raster, padded(fitted(ink, unread), 0, 0, raster), QUICK));
  const span = spanInDoubt(ink, quick);
  if (!span) return quick;
  const again = await recognise(models, raster, span, CAREFUL);
  const before = quick.letters.filter(({ x }) => x < span.x);
  if (before.length && again.length) again[0].space = quick.letters[before.length]?.space ?? 0;
  const careful = attempt([...before, ...again, ...quick.letters.filter(({ x }) => x > right(span))]);
  return scoreOf(careful) >= 0.7 * scoreOf(quick) ? careful : quick;
}

/** No ink shows how tall the letters are. In a loose box they come out too narrow for the network, which skips some. */
async function readOverPicture(models: Models, raster: Raster, box: Box): Promise<Letter[]> {
  const first = await recognise(models, raster, box, CAREFUL);
  const weak = (letters: Letter[]): number =>
    letters.filter(({ confidence, unread }) => confidence * (1 - unread) < GOOD_ENOUGH).length;
  if (box.width < 4 * box.height || weak(first) < 3) return first;
  const closer = await recognise(models, raster, padded(box, 0, -0.15 * box.height, raster), CAREFUL);
  return closer.length >= first.length && weak(closer) < weak(first) ? closer : first;
}

/** The part of the line from its first word in doubt to its last, cut in the middle of a space. */
function spanInDoubt(ink: Ink, { glyphs }: Attempt): Box | undefined {
  const starts = glyphs.flatMap(({ letters }, at) => at === 0 || letters[0]?.space > 0.3 ? [at] : []);
  const inDoubt = starts.map((start, word) => {
    const own = glyphs.slice(start, starts[word + 1]);
    const letters = own.flatMap((glyph) => glyph.letters);
    return scoreOf({ letters, glyphs: own }) < GOOD_ENOUGH || LIKE_AN_ADDRESS.test(
      letters.map(({ text }) => text).join(""),
    ) ||
      letters.some(({ text, confidence }) => DIGIT.test(text) && confidence < SURE);
  });
  let [first, last] = [inDoubt.indexOf(true), inDoubt.lastIndexOf(true)];
  if (first < 0) return;
  // A short word is read better with its neighbours.
  while ((starts[last + 1] ?? glyphs.length) - starts[first] < FEWEST_GLYPHS && last - first < starts.length - 1) {
    [first, last] = [Math.max(0, first - 1), Math.min(starts.length - 1, last + 1)];
  }
  const edge = (at?: number): number => at === undefined ? ink.width : at && (right(glyphs[at - 1]) + glyphs[at].x) / 2;
  return boxBetween(
    pictureX(ink, edge(starts[first])),
    ink.box.y,
    pictureX(ink, edge(starts[last + 1])),
    bottom(ink.box),
  );
}

/** Detection's boxes are tight on some lines and loose on others. This one is set by the letters themselves. */
function fitted({ box }: Ink, glyphs: Glyph[]): Box {
  const tall = capitalHeight(glyphs);
  const feet = glyphs.filter(({ height }) => height > tall / 2).map(bottom).sort((a, b) => a - b);
  const heads = glyphs.map(({ y }) => y).sort((a, b) => a - b);
  const baseline = feet[Math.floor(0.4 * feet.length)];
  const capital = Math.max(baseline - heads[Math.floor(0.1 * heads.length)], 0.7 * tall, 0.3 * INK_HEIGHT);
  const room = capital / CAPITAL_SHARE - capital;
  const pictureY = (row: number): number => box.y + row * box.height / INK_HEIGHT;
  return boxBetween(
    box.x,
    pictureY(baseline - capital - 0.42 * room),
    box.x + box.width,
    pictureY(baseline + 0.58 * room),
  );
}

/** Roughly the chance that no character is wrong or missing. */
function scoreOf({ letters, glyphs }: Attempt): number {
  // What stands before the first letter and is wider than tall is an icon.
  const skipped = glyphs.filter((glyph, index) =>
    !glyph.letters.length && glyph.height > 0.2 * INK_HEIGHT && (index > 0 || glyph.width < 0.8 * glyph.height)
  );
  const chances = letters.map(({ confidence, unread }) => Math.min(1, confidence + 0.03) * (1 - unread));
  return chances.reduce((all, chance) => all * chance, 0.5 ** skipped.length);
}
