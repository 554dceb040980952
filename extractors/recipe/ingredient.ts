import type { Ingredient } from "../../model/finding.ts";
import { isFact } from "./line/facts.ts";
import { headingOf } from "./line/headings.ts";
import { trimmed } from "./line/name.ts";
import { readParts } from "./line/parts.ts";
import { tidy } from "./line/tidy.ts";
import { namesFood } from "./words/foods.ts";

/** Anything longer is a paragraph. The bound also keeps every pattern's cost small. */
const LONGEST_INGREDIENT = 600;

const TRAILING_FIGURE = /[ ,=–—-]{1,3}(\d{1,4} ?k?cal|[$€£] ?\d{1,3}(?:[.,]\d\d)?)$/i;
const DIGIT = /\d/;
const LETTER = /\p{L}/u;
const ADDRESS_OR_TAG = /^(?:https?:|www\.|[#@]\p{L})/iu;

/** "100 g oats - 380 kcal" is an ingredient with a note, not a line of nutrition. */
function bracketTrailingFigure(text: string): string {
  const figure = TRAILING_FIGURE.exec(text);
  const before = text.slice(0, figure?.index);
  return figure && namesFood(before) && DIGIT.test(before) ? `${before} (${figure[1]})` : text;
}

/**
 * Splits one English or Italian ingredient line into quantity, unit, name and notes.
 * Null for what is plainly no ingredient: an empty line, a heading, servings, times or calories.
 */
export function parseIngredient(line: string): Ingredient | null {
  if (line.length > LONGEST_INGREDIENT) return null;
  const text = bracketTrailingFigure(tidy(line));
  if (ADDRESS_OR_TAG.test(text) || headingOf(text) || isFact(text)) return null;
  const { quantity, quantity_max, unit, name, notes } = readParts(text);
  const remarks = notes.map(trimmed).filter(Boolean).join(", ") || null;
  const ingredient = { raw: line.trim(), quantity, quantity_max, unit, name, notes: remarks };
  // Cloves are a spice as well as a measure of garlic.
  if (!name && unit === "clove") return { ...ingredient, unit: null, name: quantity === 1 ? "clove" : "cloves" };
  return LETTER.test(name) ? ingredient : null;
}
