import type { getDocumentProxy } from "unpdf";
import type { Layout } from "../../model/reading.ts";

export type Pdf = Awaited<ReturnType<typeof getDocumentProxy>>;
export type PdfPage = Awaited<ReturnType<Pdf["getPage"]>>;

/** A stretch of text on one baseline with no wide gap in it. Positions are in points, from the top left. */
export interface Run {
  text: string;
  left: number;
  right: number;
  baseline: number;
  size: number;
  /** Quarter turns of the text on its page. The positions are those with the page turned so that it reads level. */
  turn: number;
  monospace?: boolean;
  /** Read by OCR, so `size` is only a guess. */
  recognised?: boolean;
  /** Wide spaces, where OCR may have joined the lines of two columns. `after` counts the words before each. */
  seams?: { after: number; from: number; to: number }[];
}

/** In font sizes: a wider gap parts columns or cells, and a narrower one is no space at all. */
const CELL_GAP = 0.9;
const WORD_GAP = 0.15;
const SEAM_GAP = 0.5;
const RIGHT_TO_LEFT = /^[^\p{L}]*[\p{Script=Arabic}\p{Script=Hebrew}]/u;
const DOT_LEADER = /(?: ?\.){6,} ?/g;
const UNPRINTABLE = /\p{Cc}/gu;
/** Fonts share one glyph between a character and its radical, and PDF writers often name the radical. */
const RADICAL = /[\u2e80-\u2fdf]/g;

/** A page's own text, in the order that it is drawn. */
export async function typedRuns(page: PdfPage): Promise<Run[]> {
  const view = page.getViewport({ scale: 1 });
  const runs: Run[] = [];
  let spaced = false;
  const { items, styles } = await page.getTextContent();
  for (const item of items) {
    if (!("str" in item)) continue;
    const text = item.str.replace(UNPRINTABLE, "").replace(DOT_LEADER, " … ").replace(
      RADICAL,
      (radical) => radical.normalize("NFKC"),
    );
    if (text.trim()) {
      const [a, b, c, d, e, f] = item.transform;
      const [x, y] = view.convertToViewportPoint(e, f);
      const vertical = item.dir === "ttb";
      const [aheadX, aheadY] = view.convertToViewportPoint(e + (vertical ? -c : a), f + (vertical ? -d : b));
      const turn = (Math.round(Math.atan2(aheadY - y, aheadX - x) / (Math.PI / 2)) + 4) % 4;
      const [left, baseline] = [[x, y], [y, -x], [-x, -y], [-y, x]][turn] ?? [x, y];
      const right = left + (vertical ? item.height : item.width);
      const monospace = styles[item.fontName]?.fontFamily === "monospace";
      add(
        runs,
        { text: text.trim(), left, right, baseline, size: Math.hypot(c, d) || 1, turn, monospace },
        spaced || text[0] === " ",
      );
    }
    if (text) spaced = text.endsWith(" ");
  }
  return runs;
}

function add(runs: Run[], piece: Run, spaced: boolean): void {
  const run = runs.at(-1);
  if (!run || run.turn !== piece.turn) return void runs.push(piece);
  const size = Math.max(run.size, piece.size);
  const level = Math.abs(run.baseline - piece.baseline) < size * 0.6;
  // Some writers make bold by printing the same words twice.
  if (level && run.text === piece.text && Math.abs(run.left - piece.left) < size * 0.1) return;
  const backwards = RIGHT_TO_LEFT.test(run.text) || RIGHT_TO_LEFT.test(piece.text);
  const onLeft = backwards && piece.left < run.left;
  const gap = onLeft ? run.left - piece.right : piece.left - run.right;
  if (!level || gap > size * CELL_GAP || gap < -size) return void runs.push(piece);
  const parts = backwards && !onLeft ? [piece.text, run.text] : [run.text, piece.text];
  // A footnote mark or a drop capital does not set the size of its line.
  if (piece.text.length > run.text.length) Object.assign(run, { size: piece.size, baseline: piece.baseline });
  run.text = parts.join(spaced || gap > size * WORD_GAP ? " " : "");
  run.monospace &&= piece.monospace;
  run.left = Math.min(run.left, piece.left);
  run.right = Math.max(run.right, piece.right);
}

/** What OCR read in a picture of a page that is `pageWidth` points wide. */
export function recognisedRuns({ lines, width }: Layout, pageWidth: number): Run[] {
  const scale = pageWidth / width;
  // A line's box follows its tallest letters, so one size for the page is steadier than each line's own.
  const height = lines.map(({ box }) => box.height).sort((a, b) => a - b)[lines.length >> 1];
  return lines.map(({ text, box, words = [] }) => ({
    text,
    left: box.x * scale,
    right: (box.x + box.width) * scale,
    baseline: (box.y + box.height / 2 + height / 3) * scale,
    size: height * scale,
    turn: 0,
    recognised: true,
    seams: words.slice(1).map((word, index) => ({
      after: index + 1,
      from: (words[index].box.x + words[index].box.width) * scale,
      to: word.box.x * scale,
    })).filter(({ from, to }) => to - from > height * scale * SEAM_GAP),
  }));
}

export function lengthOf(runs: Run[]): number {
  return runs.reduce((sum, { text }) => sum + text.length, 0);
}
