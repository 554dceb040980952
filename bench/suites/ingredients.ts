import { join } from "node:path";
import { parseIngredient } from "../../extractors/recipe/ingredient.ts";
import type { BenchOptions, Figure } from "../figure.ts";

interface Label {
  line: string;
  quantity: number | null;
  unit: string | null;
  name: string;
  labelled?: boolean;
}

interface UnitRules {
  ignore: string[];
  same: Record<string, string[]>;
}

type Verdict = Record<"quantity" | "unit" | "name", boolean>;

const WORD = /[\p{L}\p{N}]+/gu;
const PLURAL_ENDING = /(?<=ch|sh|x|ss)es$|(?<!s)s$/;
const SETS = { English: "lines.jsonl", Italian: "italian.jsonl" };

function words(text: string | null): string[] {
  return text?.toLowerCase().match(WORD) ?? [];
}

function comparableUnit(unit: string | null, { ignore, same }: UnitRules): string {
  return words(unit).filter((word) => !ignore.includes(word))
    .map((word) => Object.keys(same).find((key) => same[key].includes(word)) ?? word.replace(PLURAL_ENDING, ""))
    .join(" ");
}

function judge(label: Label, rules: UnitRules): Verdict {
  const found = parseIngredient(label.line);
  if (!found) return { quantity: false, unit: false, name: false };
  return {
    quantity: found.quantity === null || label.quantity === null
      ? found.quantity === label.quantity
      : Math.abs(found.quantity - label.quantity) <= 0.01,
    unit: comparableUnit(found.unit, rules) === comparableUnit(label.unit, rules),
    name: words(found.name).join(" ") === words(label.name).join(" "),
  };
}

function share(measure: string, verdicts: Verdict[], fields: (keyof Verdict)[], atLeast?: number): Figure {
  const right = verdicts.filter((verdict) => fields.every((field) => verdict[field])).length;
  return { measure, value: right / verdicts.length, unit: "%", atLeast, detail: `${right} of ${verdicts.length}` };
}

/** The parser's rules are tuned on the first, third, fifth… line of each file. The others are held back. */
export async function run({ corpus }: BenchOptions): Promise<Figure[]> {
  const read = (file: string): Promise<string> => Deno.readTextFile(join(corpus, "ingredients", file));
  const rules: UnitRules = JSON.parse(await read("units.json"));
  const figures: Figure[] = [];
  for (const [language, file] of Object.entries(SETS)) {
    const labels: Label[] = (await read(file)).trim().split("\n").map((row) => JSON.parse(row));
    const all = labels.filter((label) => label.labelled !== false).map((label) => judge(label, rules));
    const heldBack = all.filter((_, index) => index % 2 === 1);
    for (const [part, verdicts] of [[language, all], [`${language}, held back`, heldBack]] as const) {
      figures.push(
        share(`${part}: amount and unit`, verdicts, ["quantity", "unit"], 0.96),
        share(`${part}: whole line`, verdicts, ["quantity", "unit", "name"], 0.88),
      );
    }
    for (const field of ["quantity", "unit", "name"] as const) {
      figures.push(share(`${language}: ${field} alone`, all, [field]));
    }
  }
  return figures;
}
