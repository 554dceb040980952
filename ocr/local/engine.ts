import type { Line, Word } from "../../model/reading.ts";
import { linesOf } from "../layout/lines.ts";
import { inReadingOrder } from "../layout/order.ts";
import type { Raster } from "../picture/raster.ts";
import { detectText } from "./detect.ts";
import { readBox } from "./line.ts";
import type { Models } from "./models.ts";
import { placeStrays } from "./strays.ts";

const AMOUNT = /^[1-9¼-¾⅐-⅞]$/;

export async function readLines(models: Models, raster: Raster): Promise<Line[]> {
  const { boxes, strays } = placeStrays(raster, await detectText(models, raster));
  const runs: Word[][] = [];
  for (const box of boxes) runs.push(await readBox(models, raster, box));
  for (const box of strays) {
    const words = await readBox(models, raster, box);
    if (
      words.length === 1 && AMOUNT.test(words[0].text) && words[0].confidence > 0.6 &&
      (words[0].box.width < 0.55 * box.height || !/\d/.test(words[0].text))
    ) runs.push(words);
  }
  return inReadingOrder(
    linesOf(runs).filter((line) => line.confidence > 0.3 || line.words!.some((word) => word.doubtful)),
  );
}
