import type { CookbookEntry, RecipeEdit } from "../../model/cookbook.ts";
import { TascaError } from "../../model/errors.ts";
import type { Recipe } from "../../model/finding.ts";
import { findingsBehind, saveFinding } from "../../store/findings.ts";
import { updateItem } from "../../store/items.ts";
import type { Pocket } from "../context.ts";
import { createItem } from "../items/create.ts";
import { getRecipe } from "./cookbook.ts";
import { correctedRecipe } from "./correct.ts";
import { storeRecipe } from "./save.ts";

const MOST_LINES = 500;

export const BLANK_RECIPE: Recipe = { title: null, source_account: null, servings: null, ingredients: [], steps: [] };

function changed(recipe: Recipe, { total_minutes = recipe.total_minutes, ...correction }: RecipeEdit): Recipe {
  const result = { ...correctedRecipe(recipe, correction), total_minutes: total_minutes ?? undefined };
  if (Math.max(result.ingredients.length, result.steps.length) <= MOST_LINES) return result;
  throw new TascaError("invalid_input", `A recipe holds up to ${MOST_LINES} ingredients and ${MOST_LINES} steps.`);
}

export function writeRecipe(pocket: Pocket, edit: RecipeEdit): CookbookEntry {
  const recipe = changed(BLANK_RECIPE, edit);
  return pocket.db.transaction(() => {
    const { id } = createItem(pocket, { kind: "recipe", state: "pending" });
    storeRecipe(pocket, id, recipe, { byPerson: true });
    return getRecipe(pocket, id);
  });
}

/** Makes a person's changes. From then on, reading the source again neither changes nor withdraws the recipe. */
export function editRecipe(pocket: Pocket, id: string, edit: RecipeEdit): CookbookEntry {
  return pocket.db.transaction(() => {
    const before = getRecipe(pocket, id).recipe;
    const recipe = changed(before, edit);
    // A new title does not say that the amounts were checked.
    if (!edit.ingredients) recipe.ingredients = before.ingredients;
    storeRecipe(pocket, id, recipe, { byPerson: true });
    // The item's title may have been edited on its own, which filling leaves alone.
    if (edit.title && recipe.title) updateItem(pocket, id, { title: recipe.title });
    for (const finding of findingsBehind(pocket, id)) saveFinding(pocket, { ...finding, by_person: true });
    return getRecipe(pocket, id);
  });
}
