import type { Box, Line } from "../../model/reading.ts";
import { boxBetween } from "../layout/boxes.ts";
import type { Slice } from "../picture/slices.ts";

/** An engine outside Tasca. It gives a slice's lines, with boxes in the whole picture's pixels. */
export type RemoteEngine = (slice: Slice, options: { name: string; signal?: AbortSignal }) => Promise<Line[]>;

/** For text that comes without a score. It ranks under clean print that has one. */
export const UNSCORED = 0.85;

/** Sets lines that come without positions one under another, as in a text file. */
export function stacked(rows: string[], area: Box): Line[] {
  const pitch = Math.min(area.width / 20, area.height / (rows.length + 2));
  const letterWidth = Math.min(pitch / 2.5, area.width / rows.reduce((most, row) => Math.max(most, row.length), 1));
  const first = area.y + (area.height - pitch * rows.length) / 2;
  return rows.flatMap((text, index) => {
    const top = first + index * pitch;
    const box = boxBetween(0, top, text.length * letterWidth, top + 0.8 * pitch);
    return text ? [{ text, box, confidence: UNSCORED }] : [];
  });
}
