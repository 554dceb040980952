import type { Box, Layout } from "../../model/reading.ts";
import { bottom, boxBetween, right } from "./boxes.ts";

/** The same layout on a picture of another size. */
export function resized(layout: Layout, width: number, height: number): Layout {
  const [across, down] = [width / layout.width, height / layout.height];
  const moved = <Part extends { box: Box }>({ box, ...rest }: Part) => ({
    ...rest,
    box: boxBetween(box.x * across, box.y * down, right(box) * across, bottom(box) * down),
  });
  return {
    width,
    height,
    lines: layout.lines.map((line) => ({ ...moved(line), ...line.words && { words: line.words.map(moved) } })),
    codes: layout.codes.map(moved),
  };
}
