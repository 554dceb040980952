import type { BenchOptions, Figure } from "../figure.ts";
import { readOrNull, samplesOf } from "../web/corpus.ts";
import { mean, overallAndHeldBack, type Overlap, overlapOf, wordsOf } from "../web/scoring.ts";

const RUN_LENGTH = 4;

/** Article bodies, scored as Zyte's article extraction benchmark does. */
export function run({ corpus }: BenchOptions): Promise<Figure[]> {
  const rows = samplesOf<{ url: string; articleBody: string }>(corpus, "articles").map((sample) => ({
    heldBack: sample.heldBack,
    ...overlapOf(runsOf(readOrNull(sample)?.text ?? ""), runsOf(sample.label.articleBody)),
  }));
  return Promise.resolve([
    ...overallAndHeldBack("Article F1", 0.965, rows, f1OfMeans),
    { measure: "Precision", value: mean(rows.map((row) => row.precision)) },
    { measure: "Recall", value: mean(rows.map((row) => row.recall)) },
  ]);
}

function runsOf(text: string): string[] {
  const words = wordsOf(text);
  const starts = words.slice(0, Math.max(1, words.length - RUN_LENGTH + 1));
  return starts.map((_, start) => words.slice(start, start + RUN_LENGTH).join(" "));
}

function f1OfMeans(rows: Overlap[]): number {
  const precision = mean(rows.map((row) => row.precision));
  const recall = mean(rows.map((row) => row.recall));
  return 2 * precision * recall / (precision + recall);
}
