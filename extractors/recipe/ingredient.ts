import type { Ingredient } from "../../model/finding.ts";
import { readIngredient } from "./line/read_ingredient.ts";

/**
 * Splits one English or Italian ingredient line into quantity, unit, name and notes.
 * Null for what is plainly no ingredient: an empty line, a heading, servings, times or calories.
 */
export function parseIngredient(line: string): Ingredient | null {
  return readIngredient(line, "bare");
}
