import type { Box } from "../../model/reading.ts";
import { bottom, boxBetween, padded, right, rowOverlap, union } from "../layout/boxes.ts";
import type { Raster } from "../picture/raster.ts";
import { blobsOf } from "./ink/blobs.ts";

const COLUMNS = 540;
/** The step in brightness that counts as an edge. */
const EDGE = 28;
/** A photograph can hold any number of marks. */
const MOST_STRAYS = 40;

export interface Placed {
  /** The detected boxes, widened where they cut through a character or stopped just short of one. */
  boxes: Box[];
  /** Boxes round marks that stand alone and have the size of a digit. */
  strays: Box[];
}

/** Detection often misses a digit that stands alone, or leaves the first one of a line outside its box. */
export function placeStrays(raster: Raster, detected: Box[]): Placed {
  const marks = marksIn(raster);
  const boxes = merged(
    detected.map((box) => box.width < 1.5 * box.height ? refitted(box, marks, raster) : widened(box, marks, raster)),
  );
  const loose = marks.filter((mark) => !boxes.some((box) => overlaps(box, mark)));
  const strays = loose.filter((mark) => isDigitSized(mark, boxes) && standsAlone(mark, loose)).slice(0, MOST_STRAYS);
  return { boxes, strays: strays.map((mark) => withMargin(mark, raster)) };
}

/** The outline of everything that stands out from its ground. */
function marksIn({ data, width, height }: Raster): Box[] {
  const step = Math.max(1, Math.round(width / COLUMNS));
  const [columns, rows] = [Math.floor(width / step), Math.floor(height / step)];
  const edges = new Uint8Array(columns * rows);
  const light = (at: number): number => (data[at] + 2 * data[at + 1] + data[at + 2]) >> 2;
  for (let y = 1; y < rows; y++) {
    for (let x = 1, at = 3 * step * (y * width + 1); x < columns; x++, at += 3 * step) {
      const here = light(at);
      edges[y * columns + x] = Math.max(
        Math.abs(here - light(at - 3 * step)),
        Math.abs(here - light(at - 3 * step * width)),
      );
    }
  }
  return blobsOf(edges, columns, EDGE).filter((blob) => blob.height > 3)
    .map((blob) =>
      boxBetween((blob.x - 0.5) * step, (blob.y - 0.5) * step, (right(blob) - 0.5) * step, (bottom(blob) - 0.5) * step)
    );
}

/** The box of one or two characters is often far too small for them. */
function refitted(box: Box, marks: Box[], raster: Raster): Box {
  const own = marks.filter((mark) =>
    overlaps(box, mark) && mark.height < 4 * box.height && mark.width < 1.3 * mark.height
  );
  const isFramed = own.some((outer) =>
    own.some((inner) =>
      inner.y > outer.y + 2 && bottom(inner) < bottom(outer) - 2 && inner.x > outer.x && right(inner) < right(outer)
    )
  );
  if (!own.length || isFramed) return box;
  const all = union(own);
  return union([box, withMargin(all, raster)]);
}

function withMargin(mark: Box, raster: Raster): Box {
  return padded(mark, 0.4 * mark.height, 0.3 * mark.height, raster);
}

/** Boxes that overlap along a row would each give the characters that they share. */
function merged(boxes: Box[]): Box[] {
  const all: Box[] = [];
  for (const box of boxes.toSorted((a, b) => a.x - b.x)) {
    const at = all.findIndex((other) =>
      right(other) > box.x && rowOverlap(other, box) > 0.75 &&
      union([other, box]).height < 1.6 * Math.min(other.height, box.height)
    );
    if (at < 0) all.push(box);
    else all[at] = union([all[at], box]);
  }
  return all;
}

function widened(box: Box, marks: Box[], raster: Raster): Box {
  const cut = marks.filter((mark) =>
    mark.height < box.height && mark.height > 0.25 * box.height && mark.width < 1.5 * box.height &&
    rowOverlap(box, mark) > 0.8 && overlaps(box, mark)
  );
  if (!cut.length) return box;
  const reach = padded(union(cut), 0.15 * box.height, 0, raster);
  return boxBetween(Math.min(box.x, reach.x), box.y, Math.max(right(box), right(reach)), bottom(box));
}

function overlaps(a: Box, b: Box): boolean {
  return a.x < right(b) && b.x < right(a) && a.y < bottom(b) && b.y < bottom(a);
}

/** Judged by the lines on its row, or just above or below it. */
function isDigitSized(mark: Box, lines: Box[]): boolean {
  return mark.width < 1.3 * mark.height && mark.width > 0.12 * mark.height &&
    lines.some((line) => mark.height > 0.3 * line.height && mark.height < line.height && rowOverlap(line, mark) > -4);
}

function standsAlone(mark: Box, others: Box[]): boolean {
  const room = {
    x: mark.x - mark.height / 2,
    y: mark.y - mark.height / 3,
    width: mark.width + mark.height,
    height: 5 * mark.height / 3,
  };
  return others.filter((other) =>
    other.height < 2 * mark.height && other.width < 2 * mark.height && overlaps(room, other)
  ).length <= 3;
}
