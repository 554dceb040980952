import type { Box } from "../../../model/reading.ts";

/** A patch of touching pixels. */
export interface Blob extends Box {
  /** The index of each pixel in the map. */
  pixels: number[];
}

/** The patches of `map` whose values exceed `threshold`. Pixels that meet at a corner count as touching. */
export function blobsOf(map: Float32Array | Uint8Array, width: number, threshold: number): Blob[] {
  const height = map.length / width;
  const seen = new Uint8Array(map.length);
  const blobs: Blob[] = [];
  for (let start = 0; start < map.length; start++) {
    if (map[start] <= threshold || seen[start]) continue;
    seen[start] = 1;
    const pixels = [start];
    let [left, top, right, bottom] = [width, height, 0, 0];
    for (let next = 0; next < pixels.length; next++) {
      const x = pixels[next] % width;
      const y = (pixels[next] - x) / width;
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = Math.max(bottom, y);
      for (let nearY = Math.max(0, y - 1); nearY <= y + 1 && nearY < height; nearY++) {
        for (let nearX = Math.max(0, x - 1); nearX <= x + 1 && nearX < width; nearX++) {
          const near = nearY * width + nearX;
          if (seen[near] || map[near] <= threshold) continue;
          seen[near] = 1;
          pixels.push(near);
        }
      }
    }
    blobs.push({ x: left, y: top, width: right - left + 1, height: bottom - top + 1, pixels });
  }
  return blobs;
}
