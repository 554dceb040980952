import { INK_THRESHOLD } from "./glyphs.ts";
import { type Ink, INK_HEIGHT } from "./ink.ts";

/** No letter holds an unbroken stroke of this many columns. */
const SHORTEST_RULE = 3 * INK_HEIGHT;
const THICKEST_RULE = 0.15 * INK_HEIGHT;

/** The line with its underline rubbed out, except where a tail crosses it. Nothing, if it has no underline. */
export function withoutUnderline(ink: Ink): Ink | undefined {
  const { width } = ink;
  const ruled: number[] = [];
  for (let y = INK_HEIGHT / 2; y < INK_HEIGHT; y++) {
    if (longestRun(ink.map.subarray(y * width, (y + 1) * width)) >= SHORTEST_RULE) ruled.push(y);
  }
  if (!ruled.length || ruled.at(-1)! - ruled[0] > THICKEST_RULE) return;
  // One more row on each side takes the rule's soft edge.
  const [above, below] = [ruled[0] - 2, ruled.at(-1)! + 2];
  const map = ink.map.slice();
  for (let x = 0; x < width; x++) {
    const tail = Math.max(map[above * width + x], map[below * width + x] ?? 0);
    for (let y = above + 1; y < Math.min(below, INK_HEIGHT); y++) {
      map[y * width + x] = tail > INK_THRESHOLD ? map[y * width + x] : 0;
    }
  }
  return { ...ink, map };
}

function longestRun(row: Float32Array): number {
  let [run, longest] = [0, 0];
  for (const value of row) {
    run = value > INK_THRESHOLD ? run + 1 : 0;
    longest = Math.max(longest, run);
  }
  return longest;
}
