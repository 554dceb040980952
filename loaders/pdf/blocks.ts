import { codeOf, isMonospace, listingAt } from "./code.ts";
import type { Column, Row } from "./order.ts";

export interface TextBlock {
  lines: string[];
  size: number;
  recognised: boolean;
}
export type Block = TextBlock | { cells: string[][] } | { code: string };

export const BULLET = /^(?:[•◦▪■●○‣\uf0a7\uf0b7]\s*|[-–*]\s+)(?=\S)/;
export const NUMBERED = /^\d{1,3}[.)]\s/;
const MARKER_ALONE = /^(?:\P{L}|\(?\w{1,3}[.)]|\[\d+\])$/u;
const SENTENCE_END = /[.!?:。！？]["”’)]?$/;
const FIRST_WORD = /^[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]|^\S*/u;

interface Line {
  text: string;
  left: number;
  right: number;
  baseline: number;
  size: number;
  /** The column that it stands in: how far its lines reach, and how far apart they are, in font sizes. */
  frame: { right: number; pitch: number };
}

/** Paragraphs, tables and code. A paragraph carries on into the next column or page. */
export function blocksOf(columns: Column[]): Block[] {
  const blocks: Block[] = [];
  let previous: Line | undefined;
  // In a document that is typewritten throughout, a fixed-width font does not mean code.
  const isTypewritten = columns.flat().filter(isMonospace).length > columns.flat().length * 0.7;
  for (const rows of columns) {
    const frame = frameOf(rows);
    for (let index = 0; index < rows.length;) {
      const listing = isTypewritten ? [] : listingAt(rows, index);
      if (listing.length > 0) {
        blocks.push({ code: codeOf(listing) });
        index += listing.length;
        continue;
      }
      const table = tableAt(rows, index);
      if (table.length > 1) {
        blocks.push({ cells: table.map((row) => row.map(({ text }) => text)) });
        index += table.length;
        continue;
      }
      const row = rows[index++];
      const line = lineOf(row, frame);
      const block = blocks.at(-1);
      if (block && "lines" in block && previous && carriesOn(previous, line, block)) block.lines.push(line.text);
      else blocks.push({ lines: [line.text], size: line.size, recognised: row[0].recognised ?? false });
      previous = line;
    }
  }
  return blocks;
}

function frameOf(rows: Row[]): Line["frame"] {
  const steps = rows.slice(1).map(([run], index) => (run.baseline - rows[index][0].baseline) / run.size);
  return {
    right: rows.reduce((most, row) => Math.max(most, row.at(-1)!.right), -Infinity),
    pitch: Math.min(2.4, steps.filter((step) => step > 0.9).sort((a, b) => a - b)[steps.length >> 2] ?? 1.2),
  };
}

function lineOf(row: Row, frame: Line["frame"]): Line {
  const { size, baseline } = row.reduce((longest, run) => run.text.length > longest.text.length ? run : longest);
  const text = row.map((run) => run.text).join(" ");
  return { text, left: row[0].left, right: row.at(-1)!.right, baseline, size, frame };
}

function carriesOn(above: Line, line: Line, { lines }: TextBlock): boolean {
  if (Math.abs(above.size - line.size) > line.size * 0.08 || BULLET.test(line.text)) return false;
  if (NUMBERED.test(line.text) && (SENTENCE_END.test(above.text) || NUMBERED.test(lines[0]))) return false;
  // A line was ended on purpose if the next word would have fitted on it.
  const nextWord = (FIRST_WORD.exec(line.text)![0].length + 1) * (line.right - line.left) / line.text.length;
  const endedEarly = above.frame.right - above.right > nextWord + line.size * 2;
  if (endedEarly || above.right - above.left < line.size * 8) return false;
  if (above.frame !== line.frame) return !SENTENCE_END.test(above.text);
  const indented = line.left - above.left > line.size * 0.8 && lines.length > 1;
  return !indented && (line.baseline - above.baseline) / line.size < line.frame.pitch * 1.25;
}

/** The rows from `start` whose cells stand under each other. */
function tableAt(rows: Row[], start: number): Row[] {
  const head = rows[start];
  if (head.length < 2 || (head.length === 2 && MARKER_ALONE.test(head[0].text))) return [];
  const fits = (row?: Row): boolean =>
    row?.length === head.length &&
    row.every(({ left, right }, at) =>
      left < (head[at + 1]?.left ?? Infinity) && right > head[at].left - head[at].size * 4
    );
  let end = start + 1;
  while (fits(rows[end])) end++;
  return rows.slice(start, end);
}
