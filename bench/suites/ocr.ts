import type { BenchOptions, Figure } from "../figure.ts";
import { amountPages, judge, type Verdict } from "../ocr/amounts.ts";
import { readAll } from "../ocr/read_all.ts";
import { render } from "../ocr/renderings.ts";
import { missedPhrases, screenshotsIn } from "../ocr/screenshots.ts";

const PAGES = 45;
const SEED = 2027;

export async function run({ corpus }: BenchOptions): Promise<Figure[]> {
  return [await phraseRecall(corpus), ...await amounts()];
}

async function phraseRecall(corpus: string): Promise<Figure> {
  const screenshots = await screenshotsIn(corpus);
  const readings = await readAll(screenshots.map(({ path }) => path));
  const total = screenshots.flatMap(({ phrases }) => phrases).length;
  const missed = screenshots.flatMap(({ phrases }, index) => missedPhrases(phrases, readings[index].lines)).length;
  return { ...share("screenshots: phrases read", total - missed, total), atLeast: 0.95 };
}

async function amounts(): Promise<Figure[]> {
  const pages = amountPages(PAGES, SEED);
  const readings = await readAll(await Promise.all(pages.map(({ rows, style }) => render(rows, style))));
  const verdicts = pages.flatMap((page, index) => judge(page, readings[index].lines));
  const rows = verdicts.filter(({ kind }) => kind !== "accents");
  const among = (measure: string, all: Verdict[], counts: (verdict: Verdict) => boolean): Figure =>
    share(`rendered: ${measure}`, all.filter(counts).length, all.length);
  const right = (wanted: Verdict["kind"], measure: string): Figure =>
    among(measure, verdicts.filter(({ kind }) => kind === wanted), ({ right }) => right);
  return [
    right("fraction", "rows with a fraction read right"),
    right("number", "rows with another number read right"),
    among("rows wrong and not marked doubtful", rows, ({ right, flagged }) => !right && !flagged),
    among("rows right but marked doubtful", rows, ({ right, flagged }) => right && flagged),
    right("accents", "rows with two accents read right"),
  ];
}

function share(measure: string, count: number, total: number): Figure {
  return { measure, value: count / total, unit: "%", detail: `${count} of ${total}` };
}
