import type { Box } from "../../../model/reading.ts";
import { bottom, right, union } from "../../layout/boxes.ts";
import { type Blob, blobsOf } from "../ink/blobs.ts";
import { INK_THRESHOLD } from "../ink/glyphs.ts";
import { type Ink, INK_HEIGHT } from "../ink/ink.ts";

/** Ink shaped like a small figure over another: a fraction, or a percent sign. */
export interface FractionShape extends Box {
  above: Blob;
  below: Blob;
}

/** A straight stroke, as its x at any row of the map. */
type Slash = (y: number) => number;

/** How far a slash leans, in columns a row. */
const LEANS = [0.35, 0.45, 0.55, 0.65, 0.75, 0.85, 1, 1.15];

/** The fraction that `stroke` is the bar of, if any. The figures may touch the bar. */
export function fractionAround(ink: Ink, stroke: Blob, strokes: Blob[]): FractionShape | undefined {
  const near = strokes.filter((other) =>
    other !== stroke && other.x < right(stroke) + 2 && right(other) > stroke.x - 2
  );
  return stacked(stroke, near) ?? slashed(ink, stroke, near);
}

/** Typewriter faces set one figure straight above the other. */
function stacked(bar: Blob, near: Blob[]): FractionShape | undefined {
  if (bar.width < 1.5 * bar.height) return;
  const figures = near.filter(({ height, width }) => height > 0.18 * INK_HEIGHT && width < bar.width);
  const middle = bar.y + bar.height / 2;
  const above = figures.find((figure) => bottom(figure) <= middle + 2);
  const below = figures.find((figure) => figure.y >= middle - 2);
  return above && below && { ...union([above, bar, below]), above, below };
}

function slashed(ink: Ink, stroke: Blob, near: Blob[]): FractionShape | undefined {
  if (stroke.height < 0.25 * INK_HEIGHT || stroke.width < 0.3 * stroke.height) return;
  const slash = slashThrough(ink, stroke);
  if (!slash) return;
  const loose = near.filter((other) => other.height < 0.85 * stroke.height);
  const pieces = [...loose, ...piecesBeside(ink, stroke, slash)];
  const side = (piece: Blob): number => piece.x + piece.width / 2 - slash(piece.y + piece.height / 2);
  const middle = stroke.y + stroke.height / 2;
  const largest = (fits: (piece: Blob) => boolean): Blob | undefined =>
    pieces.filter(fits).sort((a, b) => b.pixels.length - a.pixels.length)[0];
  const above = largest((piece) => side(piece) < 0 && piece.y + piece.height / 2 < middle);
  const below = largest((piece) => side(piece) > 0 && piece.y + piece.height / 2 > middle);
  if (!above || !below) return;
  const box = union([stroke, above, below]);
  const isFigure = ({ height, width }: Blob): boolean =>
    height > 0.3 * box.height && height < 0.75 * box.height && width < 1.6 * height;
  if (!isFigure(above) || !isFigure(below) || below.y - above.y < 0.25 * box.height) return;
  return { ...box, above, below };
}

/** The leaning line that lies best in the stroke's ink from top to bottom, if one does. */
function slashThrough({ map, width }: Ink, stroke: Blob): Slash | undefined {
  const middle = stroke.y + stroke.height / 2;
  const reach = 0.42 * stroke.height;
  let best: { score: number; slash?: Slash } = { score: 0 };
  for (const lean of LEANS) {
    for (let centre = stroke.x + lean * reach - 2; centre + lean * reach <= right(stroke) + 2; centre++) {
      const slash = (y: number): number => centre + lean * (middle - y);
      let [score, gaps] = [0, 0];
      for (let y = Math.ceil(middle - reach); y < middle + reach && gaps < 3; y++) {
        const at = y * width + Math.floor(slash(y + 0.5));
        if (!(map[at] > INK_THRESHOLD)) gaps++;
        score += map[at] + (map[at - 1] + map[at + 1] + map[at - 2] + map[at + 2]) / 2;
      }
      if (gaps < 3 && score > best.score) best = { score, slash };
    }
  }
  return best.slash;
}

/** What is left of the stroke once the slash is cut out of it. */
function piecesBeside({ map, width }: Ink, stroke: Blob, slash: Slash): Blob[] {
  const runs: number[] = [];
  for (let y = stroke.y + 2; y < bottom(stroke) - 2; y++) {
    let [from, to] = [Math.floor(slash(y + 0.5)), Math.floor(slash(y + 0.5))];
    while (from > stroke.x && map[y * width + from - 1] > INK_THRESHOLD) from--;
    while (to < right(stroke) && map[y * width + to] > INK_THRESHOLD) to++;
    if (to > from) runs.push(to - from);
  }
  const half = runs.sort((a, b) => a - b)[Math.floor(runs.length / 3)] / 2 + 0.75;
  const rest = new Float32Array(map.length);
  for (const at of stroke.pixels) {
    rest[at] = Math.abs(at % width + 0.5 - slash(Math.floor(at / width) + 0.5)) > half ? 1 : 0;
  }
  return blobsOf(rest, width, 0);
}

/** Whether a figure's ink goes all the way round a pale middle, as no numerator's does. */
export function isRing({ map, width }: Ink, figure: Blob): boolean {
  const margin = figure.width + 2;
  const paper = new Uint8Array(margin * (figure.height + 2)).fill(1);
  for (const at of figure.pixels) {
    if (map[at] > 0.55) paper[(Math.floor(at / width) - figure.y + 1) * margin + at % width - figure.x + 1] = 0;
  }
  const [, ...holes] = blobsOf(paper, margin, 0);
  return holes.length === 1 && holes[0].height > 0.3 * figure.height;
}
