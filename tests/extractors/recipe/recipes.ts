import { extractRecipe } from "../../../extractors/recipe/extract.ts";
import { screenOf } from "../../../extractors/screen.ts";
import { layoutOfText } from "../../../extractors/text_layout.ts";

export function recipeOn(layout, forced = false) {
  return extractRecipe(screenOf(layout), { forced });
}

export function recipeIn(text, forced = false) {
  return recipeOn(layoutOfText(text), forced);
}

/** An ingredient on one line: `quantity|unit|name|notes`. */
export function brief({ quantity, quantity_max, unit, name, notes }) {
  const amount = quantity_max ? `${quantity}-${quantity_max}` : quantity;
  return [amount, unit, name, ...notes ? [notes] : []].join("|");
}

export function listOf(recipe) {
  return recipe?.ingredients.map(brief);
}
