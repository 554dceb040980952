// Scores the extractors on saved OCR readings and lists every miss. It takes seconds, since no image is read.
// Titles are as the extractor saw them: only the `screenshots` suite confirms them against AniList.
import { join } from "node:path";
import { extract } from "../../extractors/extract.ts";
import type { Reading } from "../../model/reading.ts";
import { figureRow } from "../figure.ts";
import { labelsOf, SETS } from "./labels.ts";
import { figuresOf, marksOf } from "./score.ts";

const [corpus, readings, ...chosen] = Deno.args;
if (!readings) {
  console.error("Usage: deno run -A bench/screenshots/score_readings.ts CORPUS_FOLDER READINGS_FOLDER [SET…]");
  Deno.exit(2);
}

for (const set of chosen.length ? chosen : SETS) {
  const labels = labelsOf(corpus, set);
  const marks = labels.flatMap((label) => {
    const reading: Reading = JSON.parse(Deno.readTextFileSync(join(readings, `${label.id}.json`)));
    const text = reading.lines.map((line) => line.text).join("\n");
    return marksOf(label, { ...extract(reading), text }, new Map());
  });
  for (const { image, subject, result, what } of marks) {
    const expected = result === "accepted" || (subject === "titles" && result === "review");
    if (!expected && subject !== "phrases") console.log(`${subject} ${result} ${image}: ${what}`);
  }
  console.log(figuresOf(set, labels, marks).map(figureRow).join("\n"));
}
