import { scaleLine } from "../../extractors/recipe/kitchen/scale.ts";
import { addUp } from "../../extractors/recipe/kitchen/shopping.ts";
import type { CookbookEntry, Measuring, Purchase, ScaledRecipe, Scaling } from "../../model/cookbook.ts";
import { TascaError } from "../../model/errors.ts";

type Wanted = Omit<Scaling, "units">;

function factorFor({ title, recipe }: CookbookEntry, { servings, factor = 1 }: Wanted): number {
  if (servings === undefined) return factor;
  if (recipe.servings) return servings / recipe.servings;
  throw new TascaError("invalid_input", `"${title}" does not say how many it serves. Scale it by a factor instead.`);
}

export function scaleRecipe(entry: CookbookEntry, { units, ...wanted }: Scaling, language?: string): ScaledRecipe {
  const factor = factorFor(entry, wanted);
  const { servings, ingredients } = entry.recipe;
  return {
    factor,
    units,
    servings: servings && Math.round(servings * factor * 100) / 100,
    lines: ingredients.map((ingredient) => scaleLine(ingredient, { factor, units, language })),
  };
}

export function shoppingList(
  dishes: (Wanted & { entry: CookbookEntry })[],
  showing: Omit<Measuring, "factor">,
): Purchase[] {
  const needs = dishes.flatMap(({ entry, ...wanted }) => {
    const factor = factorFor(entry, wanted);
    return entry.recipe.ingredients.map((ingredient) => ({ recipe: entry.title, ingredient, factor }));
  });
  return addUp(needs, showing);
}
