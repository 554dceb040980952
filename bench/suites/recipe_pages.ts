import { join } from "node:path";
import { decodeHTML } from "entities";
import { oneLine } from "../../loaders/web/dom.ts";
import type { BenchOptions, Figure } from "../figure.ts";
import { readOrNull, type Sample, sampleOf } from "../web/corpus.ts";
import { mean, overallAndHeldBack, overlapOf, wordsOf } from "../web/scoring.ts";

interface Label {
  title: string;
  ingredients: string[];
  instructions_list: string[];
  canonical_url: string;
  yields?: string | null;
  total_time?: number | null;
}

/** Recipes on web pages, against the expected results of the recipe-scrapers project. */
export function run({ corpus }: BenchOptions): Promise<Figure[]> {
  const rows = recipeSamples(join(corpus, "recipe-pages")).map((sample) => {
    const { label, heldBack } = sample;
    const recipe = readOrNull(sample)?.metadata?.recipe;
    const stepWords = (steps: string[]): string[] => wordsOf(normal(steps.join(" ")));
    const servings = Number(label.yields?.match(/\d+/)?.[0]);
    return {
      heldBack,
      ingredients: overlapOf(recipe?.ingredients.map(normal) ?? [], label.ingredients.map(normal)).f1,
      steps: overlapOf(stepWords(recipe?.steps ?? []), stepWords(label.instructions_list)).f1,
      title: Number(normal(recipe?.title ?? "") === normal(label.title)),
      servings: servings ? Number(recipe?.servings === servings) : null,
      time: label.total_time ? Number(recipe?.total_minutes === label.total_time) : null,
    };
  });
  return Promise.resolve([
    ...overallAndHeldBack("Ingredient F1", 0.92, rows, (part) => mean(part.map((row) => row.ingredients))),
    { measure: "Step F1", value: mean(rows.map((row) => row.steps)) },
    { measure: "Title right", value: mean(rows.map((row) => row.title)), unit: "%" },
    { measure: "Servings right", value: mean(rows.map((row) => row.servings)), unit: "%" },
    { measure: "Total time right", value: mean(rows.map((row) => row.time)), unit: "%" },
  ]);
}

function recipeSamples(folder: string): Sample<Label>[] {
  return [...Deno.readDirSync(folder)].filter(({ name }) => name.endsWith(".json")).map(({ name }) => {
    const site = name.slice(0, -".json".length);
    const label: Label = JSON.parse(Deno.readTextFileSync(join(folder, name)));
    const address = URL.canParse(label.canonical_url) ? label.canonical_url : `https://${site}/`;
    return sampleOf(site, address, join(folder, `${site}.html.gz`), label);
  });
}

function normal(text: string): string {
  return oneLine(decodeHTML(text)).toLowerCase();
}
