import type { Box } from "../../model/reading.ts";
import type { Raster } from "./raster.ts";
import { imageOf } from "./renditions.ts";

/** A band of a picture, encoded for an engine outside Tasca. */
export interface Slice {
  jpeg: Uint8Array;
  box: Box;
}

/** Services shrink what they are sent, which would blur a scrolling capture. This also keeps under Vision's 7 MB. */
const TALLEST_SLICE = 3200;
const SEARCHED_ROWS = 400;

export async function slicesOf(raster: Raster): Promise<Slice[]> {
  const { width } = raster;
  const slices: Slice[] = [];
  for (let y = 0; y < raster.height;) {
    const end = raster.height - y <= TALLEST_SLICE ? raster.height : calmestRow(raster, y + TALLEST_SLICE);
    const band = { width, height: end - y, data: raster.data.subarray(3 * width * y, 3 * width * end) };
    slices.push({
      jpeg: await imageOf(band).jpeg({ quality: 90 }).toBuffer(),
      box: { x: 0, y, width, height: end - y },
    });
    y = end;
  }
  return slices;
}

/** The row above `limit` that changes least from left to right, so that the cut passes between lines of text. */
function calmestRow({ data, width }: Raster, limit: number): number {
  let best = { row: limit, change: Infinity };
  for (let row = limit; row > limit - SEARCHED_ROWS; row--) {
    let change = 0;
    for (let at = 3 * width * row + 4; at < 3 * width * (row + 1); at += 3) change += Math.abs(data[at] - data[at - 3]);
    if (change < best.change) best = { row, change };
  }
  return best.row;
}
