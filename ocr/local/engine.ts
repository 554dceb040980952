import type { Box, Line, Word } from "../../model/reading.ts";
import { padded } from "../layout/boxes.ts";
import { linesOf } from "../layout/lines.ts";
import { inReadingOrder } from "../layout/order.ts";
import type { Raster } from "../picture/raster.ts";
import { detectText } from "./detect.ts";
import { isPictureBesideText, mayBeFigure } from "./icons.ts";
import { type Ink, inkOf } from "./ink/ink.ts";
import { readBox } from "./line.ts";
import type { Models } from "./models.ts";
import { placeStrays } from "./strays.ts";

const LONE_DIGIT = /^[1-9]$/;
const LONE_FRACTION = /^[¼-¾⅐-⅞]$/;
/** Under this, a line is an icon or a texture. */
const LEAST_CONFIDENCE = 0.3;

/** The text of a picture, in reading order. */
export async function readLines(models: Models, raster: Raster): Promise<Line[]> {
  const { boxes, strays } = placeStrays(raster, await detectText(models, raster));
  const runs: Word[][] = [];
  for (const box of boxes) runs.push(await readBox(models, raster, wholeLine(raster, box)));
  for (const ink of strays.map((box) => inkOf(raster, box)).filter(mayBeFigure)) {
    const words = await readBox(models, raster, ink);
    if (words.length === 1 && isAmount(words[0])) runs.push(words);
  }
  const isText = ({ confidence, words }: Line): boolean =>
    confidence > LEAST_CONFIDENCE || words!.some(({ doubtful }) => doubtful);
  const lines = linesOf(runs).filter(isText);
  return inReadingOrder(lines.filter((line) => !isPictureBesideText(line, lines)));
}

/** Over a photograph detection often stops a letter short, and no outline shows where the line ends. */
function wholeLine(raster: Raster, box: Box): Ink {
  const ink = inkOf(raster, box);
  return ink.plain || box.width < 3 * box.height ? ink : inkOf(raster, padded(box, 0.6 * box.height, 0, raster));
}

/** Most of what detection passed over is an icon, and icons are wider than digits. */
function isAmount({ text, confidence, box }: Word): boolean {
  return confidence > 0.6 && (LONE_FRACTION.test(text) || (LONE_DIGIT.test(text) && box.width < 0.55 * box.height));
}
