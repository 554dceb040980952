import type { PageRecipe } from "../../model/document.ts";
import type { Ingredient, RecipeFinding } from "../../model/finding.ts";
import { parseIngredient } from "./ingredient.ts";
import { headingOf } from "./line/headings.ts";
import { trimmed } from "./line/name.ts";
import { tidy } from "./line/tidy.ts";

/** The recipe that a page states in its markup. A line that cannot be parsed is kept whole, as a name. */
export function recipeFromPage(page: PageRecipe): RecipeFinding {
  const lines = page.ingredients.map((line) => line.trim()).filter(Boolean);
  const parsed = lines.map(parseIngredient);
  const ingredients: Ingredient[] = [];
  let group: string | undefined;
  for (const [index, raw] of lines.entries()) {
    // A heading with no ingredient under it would vanish if it became a group.
    if (!parsed[index] && parsed[index + 1] && headingOf(tidy(raw))) {
      group = trimmed(tidy(raw));
      continue;
    }
    const whole = { raw, quantity: null, quantity_max: null, unit: null, name: raw, notes: null };
    ingredients.push({ ...parsed[index] ?? whole, ...group && { group } });
  }
  return {
    title: page.title,
    source_account: page.author,
    servings: page.servings,
    ingredients,
    steps: page.steps,
    ...page.total_minutes !== null && { total_minutes: page.total_minutes },
    confidence: 1,
    needs_review: false,
    boxes: [],
  };
}
