import type { Ingredient } from "../../../model/finding.ts";
import { findUnit } from "../units.ts";
import { isAlwaysCounted, isBulkFood } from "../words/foods.ts";

/** More than a home recipe calls for. */
const MOST: Readonly<Record<string, number>> = {
  g: 3000,
  kg: 6,
  ml: 4000,
  l: 6,
  cup: 11,
  tsp: 11,
  tbsp: 16,
  oz: 64,
  lb: 11,
  pinch: 5,
};
const MOST_COUNTED = 40;

/** What ½, ⅓, ¼, ⅔, ¾ and ⅛ become when their stroke is lost. */
const FRACTIONS_AS_DIGITS = new Set([12, 13, 14, 18, 23, 34]);
const NEVER_A_FRACTION = new Set(["g", "ml", "oz", "fl oz", "cl"]);
const PLURAL = /(?:s|[^l]i|\p{L}e|uova)$/iu;
const ODD_FRACTION = /\d\/(?![23458]\b)\d|\b\d\d\/\d\b|\b([2-9])\/\1\b/;
/** "½ cups" has lost its whole number, and "6 ¾ cup" has gained one from an emoji. */
const AT_ODDS_WITH_ITS_UNIT =
  /(?<!\d |[-–] ?)\b\d\/\d ?(?:cups|teaspoons|tablespoons|pounds|cucchiai|cucchiaini)\b|\b[3-9] \d\/\d (?:cup|teaspoon|tsp)\b/i;
const LIQUID = /\b(?:water|milk|stock|broth|acqua|latte|brodo)\b/i;
const LITRES_AS_DIGITS = /^(\d(?:\.\d)?)1$/;
const VAGUE = /^(?:an?|few|several|some|qualche) /i;
const STRAY_PERCENT = /(?<!\d\d ?|\b[0-5])%|^\d+ ?%/;
const LEADING_ZERO = /(?:^| )0\d+ ?(?:g|ml|l|kg)\b|^0\d*[1-9]/;
const NUMBER_IN_NAME =
  /^(?!00? )[\d/]+(?: |$)|^\W| (?!00?$|\d\d%)[\d/.,]+\S?$|\d ?(?:g|ml|cups?|tsp|tbsp)\b|^\S{1,2} (?:cups?|tsp|tbsp)\b/iu;

/** Whether an ingredient's amount is one that OCR tends to produce and cooks do not. `text` is the line as read. */
export function isImplausible({ quantity, quantity_max, unit, name, notes }: Ingredient, text: string): boolean {
  const patterns = [ODD_FRACTION, AT_ODDS_WITH_ITS_UNIT, STRAY_PERCENT, LEADING_ZERO];
  if (patterns.some((pattern) => pattern.test(text)) || NUMBER_IN_NAME.test(name)) return true;
  if (quantity === null) {
    // A lone digit is easily missed altogether, and nobody asks for eggs without saying how many.
    return !VAGUE.test(text) && (unit ? findUnit(unit)?.size !== null : !notes && isAlwaysCounted(name));
  }
  if (quantity === 0 || (quantity_max !== null && quantity_max <= quantity)) return true;
  if (unit === null && isBulkFood(name)) return true;
  if (quantity > (MOST[unit ?? ""] ?? (findUnit(unit)?.size ? Infinity : MOST_COUNTED))) return true;
  if (!FRACTIONS_AS_DIGITS.has(quantity) || NEVER_A_FRACTION.has(unit ?? "")) return false;
  // Twelve eggs are common; "12 onion" and "12 tbsp" are more likely halves.
  return unit ? findUnit(unit)?.size !== null : !name.split(" ").some((word) => PLURAL.test(word));
}

/** A litre's `l` is often read as a last digit: "11" of stock is 1 l. */
export function withLitresRestored(ingredient: Ingredient): Ingredient {
  const litres = ingredient.unit === null && LIQUID.test(ingredient.name) &&
    LITRES_AS_DIGITS.exec(`${ingredient.quantity}`);
  return litres ? { ...ingredient, quantity: Number(litres[1]), unit: "l" } : ingredient;
}
