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

/** `box` scaled to `width` by `height`, as the models take it: blue, green and red planes of values from -1 to 1. */
export function planesOf(raster: Raster, box: Box, width: number, height: number): Float32Array {
  const [across, down] = [tapsFor(box.width, width), tapsFor(box.height, height)];
  const planes = new Float32Array(3 * width * height);
  const row = new Float32Array(3 * box.width);
  for (let y = 0; y < height; y++) {
    row.fill(0);
    for (let tap = 0; tap < down.count; tap++) {
      const weight = down.weights[y * down.count + tap];
      if (weight) addRow(row, raster.data, 3 * ((box.y + down.firsts[y] + tap) * raster.width + box.x), weight / 127.5);
    }
    scaleRow(row, across, planes, y * width);
  }
  return planes;
}

function addRow(row: Float32Array, data: Uint8Array, start: number, weight: number): void {
  for (let at = 0; at < row.length; at++) row[at] += weight * data[start + at];
}

function scaleRow(row: Float32Array, { count, firsts, weights }: Taps, planes: Float32Array, start: number): void {
  const plane = planes.length / 3;
  for (let x = 0, tap = 0; x < firsts.length; x++) {
    let red = -1, green = -1, blue = -1;
    for (let at = 3 * firsts[x], end = tap + count; tap < end; tap++, at += 3) {
      const weight = weights[tap];
      red += weight * row[at];
      green += weight * row[at + 1];
      blue += weight * row[at + 2];
    }
    planes[start + x] = blue;
    planes[start + plane + x] = green;
    planes[start + 2 * plane + x] = red;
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
