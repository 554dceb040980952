import type { Ingredient } from "../../../model/finding.ts";
import { isFact } from "./facts.ts";
import { headingOf } from "./headings.ts";
import { type Naming, trimmed } from "./name.ts";
import { readParts } from "./parts.ts";
import { tidy } from "./tidy.ts";
import { namesFood } from "../words/foods.ts";

/** Anything longer is a paragraph. The bound also keeps every pattern's cost small. */
const LONGEST_INGREDIENT = 600;

const TRAILING_FIGURE = /[ ,=–—-]{1,3}(\d{1,4} ?k?cal|[$€£] ?\d{1,3}(?:[.,]\d\d)?)$/i;
/** "1 500 g flour" is one pack of 500 g, or a kilo and a half. */
const ONE_PACK_OR_THOUSANDS = /^1 \d{3} ?(?:g|gr|ml)\b/i;
const DIGIT = /\d/;
const LETTER = /\p{L}/u;
const ADDRESS_OR_TAG = /^(?:https?:|www\.|[#@]\p{L})/iu;

/** "100 g oats - 380 kcal" is an ingredient with a note, not a line of nutrition. */
function bracketTrailingFigure(text: string): string {
  const figure = TRAILING_FIGURE.exec(text);
  const before = text.slice(0, figure?.index);
  return figure && namesFood(before) && DIGIT.test(before) ? `${before} (${figure[1]})` : text;
}

/** One line as an ingredient, or null if it is plainly none. */
export function readIngredient(line: string, naming: Naming): Ingredient | null {
  if (line.length > LONGEST_INGREDIENT) return null;
  const text = bracketTrailingFigure(tidy(line));
  if (ADDRESS_OR_TAG.test(text) || headingOf(text) || isFact(text)) return null;
  const { quantity, quantity_max, unit, name, notes } = readParts(text, naming);
  const remarks = notes.map(trimmed).filter(Boolean).join(", ") || null;
  const doubt = unit === null && ONE_PACK_OR_THOUSANDS.test(text) && { doubtful: true };
  const ingredient = { raw: line.trim(), quantity, quantity_max, unit, name, notes: remarks, ...doubt };
  // Cloves are a spice as well as a measure of garlic.
  if (!name && unit === "clove") return { ...ingredient, unit: null, name: quantity === 1 ? "clove" : "cloves" };
  return LETTER.test(name) ? ingredient : null;
}
