import type { Box } from "../../model/reading.ts";

export function right(box: Box): number {
  return box.x + box.width;
}

export function bottom(box: Box): number {
  return box.y + box.height;
}

export function boxBetween(left: number, top: number, right: number, bottom: number): Box {
  const [x, y] = [Math.round(left), Math.round(top)];
  return { x, y, width: Math.max(1, Math.round(right) - x), height: Math.max(1, Math.round(bottom) - y) };
}

export function union(boxes: Box[]): Box {
  return boxBetween(
    Math.min(...boxes.map((box) => box.x)),
    Math.min(...boxes.map((box) => box.y)),
    Math.max(...boxes.map(right)),
    Math.max(...boxes.map(bottom)),
  );
}

/** The height that two boxes share, as a share of the shorter one. */
export function rowOverlap(a: Box, b: Box): number {
  return (Math.min(bottom(a), bottom(b)) - Math.max(a.y, b.y)) / Math.min(a.height, b.height);
}

/** `box` with a margin, kept inside `bounds`. */
export function padded(box: Box, across: number, down: number, bounds: { width: number; height: number }): Box {
  return boxBetween(
    Math.max(0, box.x - across),
    Math.max(0, box.y - down),
    Math.min(bounds.width, right(box) + across),
    Math.min(bounds.height, bottom(box) + down),
  );
}
