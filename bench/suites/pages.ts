import type { BenchOptions, Figure } from "../figure.ts";
import { readOrNull, samplesOf } from "../web/corpus.ts";
import { mean, overallAndHeldBack, type Overlap, overlapOf, wordsOf } from "../web/scoring.ts";

/** The main content of seven kinds of page, scored as WCXB does. */
export function run({ corpus }: BenchOptions): Promise<Figure[]> {
  const rows = samplesOf<{ url: string; type: string; main_content: string }>(corpus, "pages").map((sample) => ({
    heldBack: sample.heldBack,
    type: sample.label.type,
    ...overlapOf(lowerWords(readOrNull(sample)?.text ?? ""), lowerWords(sample.label.main_content)),
  }));
  const byType = [...Map.groupBy(rows, (row) => row.type)].map(([type, group]) => ({
    measure: `F1, ${type}`,
    value: meanF1(group),
    detail: `${group.length} pages`,
  }));
  return Promise.resolve([...overallAndHeldBack("Page F1", 0.8, rows, meanF1), ...byType]);
}

function lowerWords(text: string): string[] {
  return wordsOf(text.toLowerCase());
}

function meanF1(rows: Overlap[]): number {
  return mean(rows.map((row) => row.f1));
}
