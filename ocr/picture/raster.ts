import type { Box } from "../../model/reading.ts";

/** An upright picture as rows of RGB bytes. */
export interface Raster {
  data: Uint8Array;
  width: number;
  height: number;
}

interface Taps {
  first: number;
  weights: number[];
}

/** `box` scaled to `width` by `height`, as the models take it: blue, green and red planes of values from -1 to 1. */
export function planesOf(raster: Raster, box: Box, width: number, height: number): Float32Array {
  const columns = tapsFor(box.width, width);
  const planes = new Float32Array(3 * width * height);
  const row = new Float32Array(3 * box.width);
  const { data } = raster;
  tapsFor(box.height, height).forEach(({ first, weights }, y) => {
    row.fill(0);
    for (let tap = 0; tap < weights.length; tap++) {
      const start = 3 * ((box.y + first + tap) * raster.width + box.x);
      const weight = weights[tap] / 127.5;
      for (let at = 0; at < row.length; at++) row[at] += weight * data[start + at];
    }
    for (let x = 0; x < width; x++) {
      const { first, weights } = columns[x];
      let [red, green, blue] = [-1, -1, -1];
      for (let tap = 0, at = 3 * first; tap < weights.length; tap++, at += 3) {
        red += weights[tap] * row[at];
        green += weights[tap] * row[at + 1];
        blue += weights[tap] * row[at + 2];
      }
      planes[y * width + x] = blue;
      planes[(height + y) * width + x] = green;
      planes[(2 * height + y) * width + x] = red;
    }
  });
  return planes;
}

/** A triangle filter that widens as the picture shrinks, so that thin strokes are not skipped. */
function tapsFor(from: number, to: number): Taps[] {
  const step = from / to;
  const reach = Math.max(1, 0.75 * step);
  return Array.from({ length: to }, (_, index) => {
    const centre = (index + 0.5) * step - 0.5;
    const first = Math.max(0, Math.ceil(centre - reach + 1e-6));
    const last = Math.min(from - 1, Math.floor(centre + reach - 1e-6));
    const weights: number[] = [];
    for (let at = first; at <= last; at++) weights.push(1 - Math.abs(at - centre) / reach);
    const total = weights.reduce((sum, weight) => sum + weight);
    return { first, weights: weights.map((weight) => weight / total) };
  });
}
