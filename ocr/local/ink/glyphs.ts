import type { Box } from "../../../model/reading.ts";
import { bottom, right, union } from "../../layout/boxes.ts";
import { type Blob, blobsOf } from "./blobs.ts";
import { type Ink, INK_HEIGHT, inkX } from "./ink.ts";
import type { Letter } from "../recognise.ts";

/** Ink that stands in one place along a line: a letter with its dot or accent, or letters that touch. */
export interface Glyph extends Box {
  parts: Blob[];
  letters: Letter[];
}

export const INK_THRESHOLD = 0.42;
const SPECK_PIXELS = 8;
/** What an alignment pays, in columns of the map, for a glyph left unread and for a second letter in one glyph. */
const [SKIP_COST, SHARE_COST] = [10, 5];

/** The line's own ink, without underlines and what reaches in from other lines. */
export function strokesOf(ink: Ink): Blob[] {
  const isNeighbours = (blob: Blob): boolean =>
    (blob.y === 0 && blob.height < 0.2 * INK_HEIGHT) ||
    (bottom(blob) === INK_HEIGHT && blob.height < 0.2 * INK_HEIGHT && blob.width < 3 * blob.height);
  const isRule = (blob: Blob): boolean => blob.width > 2 * INK_HEIGHT && blob.height < 0.15 * INK_HEIGHT;
  return blobsOf(ink.map, ink.width, INK_THRESHOLD)
    .filter((blob) => blob.pixels.length >= SPECK_PIXELS && !isNeighbours(blob) && !isRule(blob));
}

/** Groups strokes into glyphs, sets them among the `ready` ones, and gives each the letters that were read from it. */
export function glyphsOf(ink: Ink, strokes: Blob[], letters: Letter[], ready: Glyph[] = []): Glyph[] {
  const glyphs: Glyph[] = [];
  for (const stroke of strokes.toSorted((a, b) => a.x - b.x)) {
    const last = glyphs.at(-1);
    if (last && isStacked(last, stroke)) Object.assign(last, union([last, stroke])).parts.push(stroke);
    else glyphs.push({ ...union([stroke]), parts: [stroke], letters: [] });
  }
  glyphs.push(...ready);
  glyphs.sort((a, b) => a.x + right(a) - b.x - right(b));
  if (!glyphs.length || !letters.length) return glyphs;
  align(letters.map(({ x }) => inkX(ink, x)), glyphs).forEach((at, index) => glyphs[at].letters.push(letters[index]));
  return glyphs;
}

/** The height of the line's capitals and digits, as near as its taller glyphs tell. */
export function capitalHeight(glyphs: Glyph[]): number {
  return glyphs.map(({ height }) => height).sort((a, b) => a - b)[Math.floor(0.85 * glyphs.length)];
}

/** How much ink each row of a glyph holds, from the top. */
export function inkPerRow({ map, width }: Ink, { parts, y, height }: Glyph): number[] {
  const rows = new Array<number>(height).fill(0);
  for (const at of parts.flatMap(({ pixels }) => pixels)) rows[Math.floor(at / width) - y] += map[at];
  return rows;
}

function isStacked(glyph: Box, stroke: Box): boolean {
  const shared = Math.min(right(glyph), right(stroke)) - stroke.x;
  const apart = bottom(glyph) <= stroke.y || bottom(stroke) <= glyph.y;
  return shared > (apart ? 0 : 0.6 * Math.min(glyph.width, stroke.width));
}

/** The glyph of each position, keeping their order. Positions are too coarse for the nearest glyph to be right. */
function align(positions: number[], glyphs: Box[]): number[] {
  let costs: number[] = [];
  const choices = positions.map((position, index) => {
    const from: number[] = [];
    let earlier = { cost: index ? Infinity : 0, at: -1 };
    costs = glyphs.map((glyph, at) => {
      const before = costs[at] ?? Infinity;
      const best = before + SHARE_COST < earlier.cost ? { cost: before + SHARE_COST, at } : earlier;
      from.push(best.at);
      const skipping = earlier.cost + SKIP_COST;
      earlier = before < skipping ? { cost: before, at } : { cost: skipping, at: earlier.at };
      return best.cost + Math.max(0, glyph.x - position, position - right(glyph));
    });
    return from;
  });
  const totals = costs.map((cost, at) => cost - at * SKIP_COST);
  let at = totals.indexOf(Math.min(...totals));
  return choices.toReversed().map((from) => {
    const chosen = at;
    at = from[at];
    return chosen;
  }).reverse();
}
