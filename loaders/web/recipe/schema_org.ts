import type { PageRecipe } from "../../../model/document.ts";
import { absoluteUrl } from "../dom.ts";
import { isThing, plainLines, type Thing, typesOf, valuesOf } from "../json_ld.ts";
import { isMeasured, minutesOf, servingsOf } from "./amounts.ts";

/** A common WordPress plug-in puts brackets round notes that already have them, or that start with a comma. */
const DOUBLED_BRACKETS = /\(\(([^()]{0,300})\)\)/g;
const STEP_NUMBER = /^\d{1,2}[.)] /;
const DEEPEST_SECTION = 5;

/** The first schema.org Recipe among `things` that lists ingredients. */
export function recipeAmong(things: Thing[], baseUrl: string): PageRecipe | null {
  for (const recipe of things.filter((thing) => typesOf(thing).some((type) => type.toLowerCase() === "recipe"))) {
    const ingredients = ingredientsOf(recipe.recipeIngredient ?? recipe.ingredients ?? recipe.recipeIngredients);
    if (!ingredients.length) continue;
    const names = (key: string): string[] => valuesOf(recipe[key], "name", things).flatMap(plainLines);
    const minutes = (key: string): number | null => minutesOf(valuesOf(recipe[key], "maxValue")[0]);
    return {
      title: names("name")[0] ?? names("headline")[0] ?? null,
      author: names("author")[0] ?? null,
      ingredients,
      steps: stepsOf(recipe.recipeInstructions, things).map((step) => step.replace(STEP_NUMBER, "")),
      servings: servingsOf(valuesOf(recipe.recipeYield ?? recipe.yield, "value")),
      total_minutes: minutes("totalTime") ?? ((minutes("prepTime") ?? 0) + (minutes("cookTime") ?? 0) || null),
      image: absoluteUrl(valuesOf(recipe.image, "url", things)[0], baseUrl),
    };
  }
  return null;
}

function ingredientsOf(value: unknown): string[] {
  const entries = [isThing(value) ? value.itemListElement ?? value : value].flat(3).map((entry) => {
    if (!isThing(entry)) return plainLines(typeof entry === "string" ? entry : "");
    const parts = [entry.value ?? entry.amount, entry.unitText, entry.name ?? entry.text];
    return plainLines(valuesOf(parts, "value").join(" "));
  });
  // A line break may only wrap one ingredient, or may divide several that were typed into one field.
  const holdsSeveral = (parts: string[]): boolean => entries.length === 1 || parts.filter(isMeasured).length > 1;
  const lines = entries.flatMap((parts) => holdsSeveral(parts) ? parts : parts.join(" "));
  return lines.filter(Boolean).map((line) => line.replace(DOUBLED_BRACKETS, "($1)"));
}

function stepsOf(value: unknown, things: Thing[], depth: number = 0): string[] {
  if (typeof value === "string") return plainLines(value);
  if (depth > DEEPEST_SECTION) return [];
  if (Array.isArray(value)) return value.flatMap((step) => stepsOf(step, things, depth + 1));
  if (!isThing(value)) return [];
  const step = value["@type"] ? value : things.find((thing) => thing["@id"] === value["@id"] && thing.text) ?? value;
  return stepsOf(step.itemListElement || step.text || step.item || step.description || step.name, things, depth + 1);
}
