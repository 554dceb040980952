import { parseIngredient } from "../../extractors/recipe/ingredient.ts";
import { withoutMarker } from "../../extractors/recipe/line/tidy.ts";
import type { Correction } from "../../model/correction.ts";
import { TascaError } from "../../model/errors.ts";
import type { Ingredient, Recipe } from "../../model/finding.ts";

/** The recipe with a person's changes. They have looked at it, so no amount is in doubt any more. */
export function correctedRecipe<Given extends Recipe>(recipe: Given, correction: Correction): Given {
  const ingredients = correction.ingredients
    ? ingredientsOf(correction.ingredients, recipe.ingredients)
    : recipe.ingredients;
  if (ingredients.length === 0) throw new TascaError("invalid_input", "A recipe needs at least one ingredient.");
  return {
    ...recipe,
    title: correction.title === undefined ? recipe.title : correction.title.trim() || null,
    servings: correction.servings === undefined ? recipe.servings : correction.servings,
    ingredients: ingredients.map(({ doubtful: _doubtful, ...ingredient }) => ingredient),
    steps: (correction.steps ?? recipe.steps).map((step) => step.trim()).filter(Boolean),
  };
}

function ingredientsOf(lines: string[], before: Ingredient[]): Ingredient[] {
  let group: string | undefined;
  return lines.map((line) => withoutMarker(line.trim())).filter(Boolean).flatMap((raw) => {
    if (raw.endsWith(":")) {
      group = raw.slice(0, -1);
      return [];
    }
    // An untouched line keeps the parts that the layout gave it. A line that does not parse is kept as typed.
    const parts = before.find((ingredient) => ingredient.raw === raw) ?? parseIngredient(raw) ??
      { raw, quantity: null, quantity_max: null, unit: null, name: raw, notes: null };
    return [{ ...parts, group }];
  });
}
