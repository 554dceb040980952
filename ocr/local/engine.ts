import type { Line, Word } from "../../model/reading.ts";
import { bottom, boxBetween } from "../layout/boxes.ts";
import { linesOf } from "../layout/lines.ts";
import { inReadingOrder } from "../layout/order.ts";
import { planesOf, type Raster } from "../picture/raster.ts";
import { detectText } from "./detect.ts";
import type { Models } from "./models.ts";

export async function readLines(models: Models, raster: Raster): Promise<Line[]> {
  const runs: Word[][] = [];
  for (const box of await detectText(models, raster)) {
    const width = Math.max(16, Math.round(box.width * 48 / box.height / 8) * 8);
    const { data, dims: [, steps, classes] } = await models.recognise(planesOf(raster, box, width, 48), width, 48);
    const words: { text: string; first: number; last: number; confidence: number }[] = [];
    let [previous, open] = [0, false];
    for (let step = 0; step < steps; step++) {
      const at = step * classes;
      let best = 0;
      for (let c = 1; c < classes; c++) if (data[at + c] > data[at + best]) best = c;
      if (best === classes - 1 || (best === 0 && data[at + classes - 1] > 0.05)) open = false;
      else if (best && best !== previous) {
        if (!open) words.push({ text: "", first: step, last: step, confidence: 1 });
        open = true;
        const word = words.at(-1)!;
        word.text += models.alphabet[best];
        word.last = step;
        word.confidence = Math.min(word.confidence, Number(data[at + best].toFixed(3)));
      }
      previous = best;
    }
    const x = (step: number): number => box.x + box.width * Math.min(1, Math.max(0, step / steps));
    runs.push(words.map(({ text, first, last, confidence }) => ({
      text,
      confidence,
      box: boxBetween(x(first - 0.7), box.y, x(last + 1.7), bottom(box)),
    })));
  }
  return inReadingOrder(linesOf(runs).filter((line) => line.confidence > 0.3));
}
