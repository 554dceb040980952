import type { Line, Word } from "../../model/reading.ts";
import { right, rowOverlap, union } from "./boxes.ts";

/** Words further apart than this many line heights belong to different columns. */
const COLUMN_GAP = 1.1;
/** Text that differs this much in height is not one line, however close it stands. */
const SIZE_CHANGE = 1.7;

export function lineOf(words: Word[]): Line {
  const letters = words.reduce((sum, word) => sum + word.text.length, 0);
  const confidence = words.reduce((sum, word) => sum + word.confidence * word.text.length, 0) / letters;
  return {
    text: words.map((word) => word.text).join(" "),
    box: union(words.map((word) => word.box)),
    confidence: Number(confidence.toFixed(3)),
    words,
  };
}

/** Makes lines from runs of words: a run is cut at a column gap, and runs that continue each other are joined. */
export function linesOf(runs: Word[][]): Line[] {
  const lines: Word[][] = [];
  for (const run of runs.flatMap(cutAtGaps).sort((a, b) => a[0].box.x - b[0].box.x)) {
    const line = lines.find((words) => continues(words.at(-1)!, run[0]));
    if (line) line.push(...run);
    else lines.push(run);
  }
  return lines.map(lineOf);
}

function cutAtGaps(run: Word[]): Word[][] {
  const parts: Word[][] = [];
  run.forEach((word, index) => {
    const before = run[index - 1];
    if (before && word.box.x - right(before.box) <= COLUMN_GAP * word.box.height) parts.at(-1)!.push(word);
    else parts.push([word]);
  });
  return parts;
}

function continues({ box: before }: Word, { box: after }: Word): boolean {
  const [short, tall] = [Math.min(before.height, after.height), Math.max(before.height, after.height)];
  const gap = after.x - right(before);
  return rowOverlap(before, after) > 0.7 && tall < SIZE_CHANGE * short && gap > -short && gap < 0.7 * short;
}
