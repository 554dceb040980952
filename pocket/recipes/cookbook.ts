import { pantryOf } from "../../extractors/recipe/kitchen/foods.ts";
import type { CookbookEntry } from "../../model/cookbook.ts";
import { TascaError } from "../../model/errors.ts";
import type { Recipe } from "../../model/finding.ts";
import { getSummary, summariesOf } from "../../store/items.ts";
import { findRecipe, listRecipes } from "../../store/recipes.ts";
import type { Pocket } from "../context.ts";

const BETWEEN_FOODS = /[,;\n]| (?:and|e) /i;

export interface Match {
  id: string;
  recipe: Recipe;
  missing?: string[];
}

export function getRecipe(pocket: Pocket, id: string): CookbookEntry {
  const item = getSummary(pocket, id);
  const recipe = findRecipe(pocket, id);
  if (!recipe) throw new TascaError("not_found", "That item is not a recipe.");
  return { ...item, recipe };
}

/**
 * Every recipe, newest first. Given the foods at hand, only those that use one: first the ones that lack least,
 * and among them the ones that use most.
 */
export function findRecipes(pocket: Pocket, atHand = ""): Match[] {
  const all = listRecipes(pocket);
  const foods = atHand.split(BETWEEN_FOODS).filter((food) => food.trim());
  if (foods.length === 0) return all;
  const standing = pantryOf(foods);
  return all.map((match) => {
    const names = Object.groupBy(new Set(match.recipe.ingredients.map(({ name }) => name)), standing);
    return { ...match, missing: names.missing ?? [], used: names.held?.length ?? 0 };
  })
    .filter(({ used }) => used > 0)
    .sort((a, b) => a.missing.length - b.missing.length || b.used - a.used);
}

export function entriesOf(pocket: Pocket, matches: Match[]): CookbookEntry[] {
  const items = new Map(summariesOf(pocket, matches.map(({ id }) => id)).map((item) => [item.id, item]));
  return matches.map(({ id, recipe, missing }) => ({ ...items.get(id)!, recipe, missing }));
}
