import type { Box } from "../../../model/reading.ts";
import { planesOf, type Raster } from "../../picture/raster.ts";

/** A line of text as lettering (1) on a ground (0), whatever its colours. */
export interface Ink {
  map: Float32Array;
  width: number;
  /** Where it lies in the picture. */
  box: Box;
  /** False over a photograph or pattern, where the map holds more than the letters. */
  plain: boolean;
}

export const INK_HEIGHT = 64;

export function inkOf(raster: Raster, box: Box): Ink {
  const width = Math.max(8, Math.round(box.width * INK_HEIGHT / box.height));
  const planes = planesOf(raster, box, width, INK_HEIGHT);
  const size = width * INK_HEIGHT;
  const map = new Float32Array(size);
  for (let at = 0; at < size; at++) {
    map[at] = 0.11 * planes[at] + 0.59 * planes[size + at] + 0.3 * planes[2 * size + at];
  }

  const sample = new Float32Array(size / 11).map((_, at) => map[11 * at]).sort();
  const quantile = (share: number): number => sample[Math.floor(share * (sample.length - 1))];
  const rim = new Float32Array(2 * width).map((_, at) => map[at < width ? at : size - 2 * width + at]).sort();
  const ground = quantile(0.5);
  const [darker, lighter] = [ground - quantile(0.02), quantile(0.98) - ground];
  const sign = lighter > darker ? 1 : -1;
  const contrast = Math.max(darker, lighter, 0.05);
  const gains = localStrengths(map, width, ground, sign).map((strength) => sign / Math.max(strength, 0.4 * contrast));
  for (let row = 0; row < size; row += width) {
    for (let x = 0; x < width; x++) {
      const ink = (map[row + x] - ground) * gains[x];
      map[row + x] = ink < 0 ? 0 : ink > 1 ? 1 : ink;
    }
  }
  const unevenness = rim[Math.floor(1.7 * width)] - rim[Math.floor(0.3 * width)];
  return { map, width, box, plain: unevenness < 0.2 * contrast && Math.min(darker, lighter) < 0.4 * contrast };
}

/** The picture's x for a column of the map. */
export function pictureX({ box, width }: Ink, column: number): number {
  return box.x + column * box.width / width;
}

export function inkX({ box, width }: Ink, x: number): number {
  return (x - box.x) * width / box.width;
}

/** The strongest ink near each column, because one line can hold a pale amount beside a dark name. */
function localStrengths(map: Float32Array, width: number, ground: number, sign: number): Float32Array {
  const peaks = new Float32Array(width);
  for (let row = 0; row < map.length; row += width) {
    for (let x = 0; x < width; x++) peaks[x] = Math.max(peaks[x], sign * (map[row + x] - ground));
  }
  const reach = INK_HEIGHT / 4;
  return peaks.map((_, x) => {
    let peak = 0;
    for (let near = Math.max(0, x - reach); near < Math.min(width, x + reach); near++) {
      peak = Math.max(peak, peaks[near]);
    }
    return peak;
  });
}
