import type { Line } from "../../model/reading.ts";
import { bottom, rowOverlap } from "../layout/boxes.ts";
import type { Blob } from "./ink/blobs.ts";
import { strokesOf } from "./ink/glyphs.ts";
import { type Ink, INK_HEIGHT } from "./ink/ink.ts";
import { fractionAround } from "./repair/fraction_shapes.ts";

/** How many times taller than the words beside it a lone character must be to pass for a picture. */
const PICTURE_SIZE = 2;
const CLEARLY_A_CHARACTER = 0.98;

/** Whether a mark has the outline of a digit or a fraction. Most are icons or bits of a photograph, not worth reading. */
export function mayBeFigure(ink: Ink): boolean {
  const strokes = strokesOf(ink).filter((stroke) => stroke.y > 0 && bottom(stroke) < INK_HEIGHT);
  const isDigit = ({ width, height }: Blob): boolean => height > 0.4 * INK_HEIGHT && width < 0.95 * height;
  return strokes.some((stroke) => isDigit(stroke) || fractionAround(ink, stroke, strokes));
}

/** The photograph of a bottle beside an ingredient reads as a 1. A large number in a ranking reads far more surely. */
export function isPictureBesideText(line: Line, lines: Line[]): boolean {
  if (line.text.length > 1 || (line.confidence > CLEARLY_A_CHARACTER && !line.words?.[0].doubtful)) return false;
  const beside = lines.filter(({ text, box }) => text.length > 2 && rowOverlap(box, line.box) > 0.5);
  return beside.length > 0 && beside.every(({ box }) => line.box.height > PICTURE_SIZE * box.height);
}
