import type { Box } from "../../../model/reading.ts";
import { boxBetween } from "../../layout/boxes.ts";
import type { Raster } from "../../picture/raster.ts";
import type { Blob } from "./blobs.ts";
import { type Ink, INK_HEIGHT, pictureX } from "./ink.ts";
import type { Models } from "../models.ts";
import { CAREFUL, type Letter, recognise } from "../recognise.ts";

/** Reads the line with only `strokes` left in it, each where it stood. */
export async function readOnly(models: Models, ink: Ink, strokes: Blob[]): Promise<Letter[]> {
  const page = blankPage(ink.width, INK_HEIGHT);
  for (const stroke of strokes) draw(page, ink, stroke, stroke);
  return (await readPage(models, page)).map((letter) => ({ ...letter, x: pictureX(ink, letter.x) }));
}

/** Reads figures set side by side at the size of ordinary digits, however small or lonely they were. */
export function readAsNumber(models: Models, ink: Ink, figures: Blob[]): Promise<Letter[]> {
  const tall = Math.max(...figures.map(({ height }) => height));
  const [margin, gap] = [Math.round(0.3 * tall), Math.round(0.25 * tall)];
  const page = blankPage(figures.reduce((sum, { width }) => sum + width + gap, 4 * margin - gap), tall + 2 * margin);
  let x = 2 * margin;
  for (const figure of figures) {
    draw(page, ink, figure, { x, y: margin + tall - figure.height });
    x += figure.width + gap;
  }
  return readPage(models, page);
}

function readPage(models: Models, page: Raster): Promise<Letter[]> {
  return recognise(models, page, boxBetween(0, 0, page.width, page.height), CAREFUL);
}

function blankPage(width: number, height: number): Raster {
  return { data: new Uint8Array(3 * width * height).fill(255), width, height };
}

/** Copies a stroke in black, with the soft edge round it. */
function draw(page: Raster, ink: Ink, stroke: Blob, to: Pick<Box, "x" | "y">): void {
  for (const pixel of stroke.pixels) {
    for (const at of [pixel, pixel - 1, pixel + 1, pixel - ink.width, pixel + ink.width]) {
      const [x, y] = [to.x + at % ink.width - stroke.x, to.y + Math.floor(at / ink.width) - stroke.y];
      const start = 3 * (y * page.width + x);
      if (at in ink.map) page.data[start] = page.data[start + 1] = page.data[start + 2] = 255 * (1 - ink.map[at]);
    }
  }
}
