import type { Box } from "../../model/reading.ts";

/** An upright picture as rows of RGB bytes. */
export interface Raster {
  data: Uint8Array;
  width: number;
  height: number;
}

/** For each target position, the `count` source positions from `firsts[i]` on, and their weights. */
interface Taps {
  count: number;
  firsts: Int32Array;
  weights: Float32Array;
}

const PER_LEVEL = 2 / 255;

/** `box` scaled to `width` by `height`, as the models take it: blue, green and red planes of values from -1 to 1. */
export function planesOf(raster: Raster, box: Box, width: number, height: number): Float32Array {
  const [across, down] = [tapsFor(box.width, width), tapsFor(box.height, height)];
  const planes = new Float32Array(3 * width * height);
  const row = new Float32Array(3 * box.width);
  for (let y = 0; y < height; y++) {
    row.fill(0);
    for (let tap = 0; tap < down.count; tap += 2) {
      const start = 3 * ((box.y + down.firsts[y] + tap) * raster.width + box.x);
      const isPair = tap + 1 < down.count;
      const [upper, lower] = [down.weights[y * down.count + tap], isPair ? down.weights[y * down.count + tap + 1] : 0];
      if (upper || lower) addRows(row, raster.data, start, isPair ? start + 3 * raster.width : start, upper, lower);
    }
    scaleRow(row, across, planes, y * width);
  }
  return planes;
}

/** Two rows and a whole pixel a turn, because this loop sees every pixel several times. */
function addRows(row: Float32Array, data: Uint8Array, a: number, b: number, weightA: number, weightB: number): void {
  for (let at = 0, end = row.length; at < end; at += 3, a += 3, b += 3) {
    row[at] += weightA * data[a] + weightB * data[b];
    row[at + 1] += weightA * data[a + 1] + weightB * data[b + 1];
    row[at + 2] += weightA * data[a + 2] + weightB * data[b + 2];
  }
}

function scaleRow(row: Float32Array, { count, firsts, weights }: Taps, planes: Float32Array, start: number): void {
  const plane = planes.length / 3;
  for (let x = 0, tap = 0; x < firsts.length; x++) {
    let red = 0, green = 0, blue = 0;
    for (let at = 3 * firsts[x], end = tap + count; tap < end; tap++, at += 3) {
      const weight = weights[tap];
      red += weight * row[at];
      green += weight * row[at + 1];
      blue += weight * row[at + 2];
    }
    planes[start + x] = blue * PER_LEVEL - 1;
    planes[start + plane + x] = green * PER_LEVEL - 1;
    planes[start + 2 * plane + x] = red * PER_LEVEL - 1;
  }
}

/** A triangle filter that widens as the picture shrinks, so that thin strokes are not skipped. */
function tapsFor(from: number, to: number): Taps {
  const step = from / to;
  const reach = Math.max(1, 0.75 * step);
  const count = Math.min(from, Math.ceil(2 * reach));
  const taps = { count, firsts: new Int32Array(to), weights: new Float32Array(to * count) };
  for (let index = 0; index < to; index++) {
    const centre = (index + 0.5) * step - 0.5;
    const first = taps.firsts[index] = Math.min(from - count, Math.max(0, Math.floor(centre - reach) + 1));
    const weightOf = (tap: number): number => Math.max(0, 1 - Math.abs(first + tap - centre) / reach);
    let total = 0;
    for (let tap = 0; tap < count; tap++) total += weightOf(tap);
    for (let tap = 0; tap < count; tap++) taps.weights[index * count + tap] = weightOf(tap) / total;
  }
  return taps;
}
