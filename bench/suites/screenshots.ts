import { join } from "node:path";
import { startAniList } from "../anilist_stand_in.ts";
import type { BenchOptions, Figure } from "../figure.ts";
import { catalogueNames, idOf, labelsOf, SETS } from "../screenshots/labels.ts";
import { figuresOf, marksOf, type Outcome } from "../screenshots/score.ts";
import { scratchPocket } from "../screenshots/scratch_pocket.ts";

const IMAGE = /\.(?:png|jpe?g)$/;
const NOTHING: Outcome = { content_type: "unknown", urls: [], anime: [], recipe: null, text: "" };

/** Scores what `digest` prints for each labelled set. Misses and wrong findings are listed on stderr. */
export async function run({ corpus }: BenchOptions): Promise<Figure[]> {
  await using aniList = await startAniList(corpus);
  const names = catalogueNames(corpus);
  const figures: Figure[] = [];
  for (const set of SETS) {
    const labels = labelsOf(corpus, set);
    const outcomes = await digest(join(corpus, set), aniList.url);
    const marks = labels.flatMap((label) => marksOf(label, { ...NOTHING, ...outcomes.get(label.id) }, names));
    for (const { image, subject, result, what } of marks) {
      if (result !== "accepted" && subject !== "phrases") console.error(`${subject} ${result} ${image}: ${what}`);
    }
    figures.push(...figuresOf(set, labels, marks));
  }
  return figures;
}

/** Runs the command on an empty pocket, and gives its result for each image by the image's id. */
async function digest(folder: string, aniList: string): Promise<Map<string, Outcome>> {
  await using pocket = await scratchPocket(aniList);
  const { results } = await pocket.digest([folder]);
  return new Map(results.filter(({ input }) => IMAGE.test(input)).map((result) => [idOf(result.input), result]));
}
