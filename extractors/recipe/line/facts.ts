import { NUMBER_WORDS } from "../words/descriptors.ts";
import { NUTRIENTS } from "../words/headings.ts";
import { anyOf, fold } from "../words/vocabulary.ts";

// What a recipe says about itself: servings, times and nutrition. None of it is an ingredient.

const COUNT = `(\\d{1,3}(?![\\d.,]\\d)|${anyOf(Object.keys(NUMBER_WORDS))})(?: ?(?:[-–/]|to|o) ?\\d{1,3})?`;
const EATERS = "(?:servings?|portions?|people|persons?|person[ae]|porzion[ei]|pers\\b)";
const SERVINGS = [
  `\\b(?:serves|feeds|servings?|portions|porzioni|persone|dosi per|dosi|yields?|makes)(?: about| circa)? ?:? ?[-–]? ?${COUNT}(?! ?(?:g|kcal|cal|min)\\b)`,
  `(?<![\\d.,])${COUNT} ?${EATERS}(?! of\\b| di\\b| spoon)`,
  `^(?:ingredient[is] )?\\(?(?:for|per|x) ?${COUNT}\\)?:?$`,
  `^ingredient[is]\\W{1,3}(?:for|per|x) ?(?:circa |about )?${COUNT}(?! ?(?:cm|inch)| stamp| tegli| tortier)(?<!\\buna?|\\buno)`,
].map((source) => new RegExp(source, "u"));

const DURATION = String.raw`\d{1,3} ?(?:hours?|hrs?|h|or[ae]|minutes?|minuti|mins?|m)(?!\p{L})`;
const TIME_LABEL = "(?:(?:prep|preparation|cook|cooking|total|active|rest|resting|bake|baking|chill)(?: time)?|time|" +
  "ready in|tempo(?: totale| di \\p{L}+)?|preparazione|cottura|riposo|pronto in)";
const TIMING = new RegExp(
  `^(?:${TIME_LABEL} ?:? ?(?:${DURATION}|\\d{1,2}:\\d\\d)|(?:\\p{L}+ )?time:?$|${DURATION}(?! \\p{L}{3,} \\p{L})|\\d{1,2}:\\d\\d)`,
  "u",
);
const TOTAL_TIME =
  /\b(?:total(?: time)?|ready in|tempo totale|pront[oaie] in) ?:? ?(?:(\d{1,2}) ?(?:hours?|hrs?|h|or[ae])\b ?(?:e |and )?)?(?:(\d{1,3}) ?m)?/;
const ENERGY = /\d ?(?:k?cals?|kj|calori[ea]s?)\b|\b(?:k?cal|calori[ea]s?)\b ?:? ?\d/;
const NUTRIENT = anyOf(NUTRIENTS);
const NUTRITION = new RegExp(
  `^(?:${NUTRIENT} ?:? ?(?:\\d|$)|[\\d.,]{1,6} ?m?g (?:of |di )?${NUTRIENT}(?: ?[^\\p{L} -]| per | a porzione|$))`,
  "u",
);
const SCORE =
  /^[\d.,]{1,7}k? ?\(?(?:ratings?|reviews?|votes?|stars?|voti|recensioni|likes|comments|commenti|items?|steps?)\b/;
const INGREDIENT_COUNT = /\d ?ingredient[is]?\b/;
const PRICE = /[$€£] ?\d|\d ?[$€£]/;
const PRICE_WITHOUT_SIGN = /^\d{1,3}[.,]\d\d$/;
const BRACKETED = /\([^()]*\)/g;
const MOST_WORDS_BESIDE_SERVINGS = 6;

export function servingsIn(text: string): number | null {
  const folded = fold(text);
  for (const pattern of SERVINGS) {
    const count = pattern.exec(folded)?.[1];
    const value = count && (NUMBER_WORDS[count] ?? Number(count));
    if (value && value >= 1) return value;
  }
  return null;
}

export function totalMinutesIn(text: string): number | null {
  const [, hours = 0, minutes = 0] = TOTAL_TIME.exec(fold(text)) ?? [];
  return Number(hours) * 60 + Number(minutes) || null;
}

export function statesEnergyOrPrice(text: string): boolean {
  const folded = fold(text).replace(BRACKETED, "");
  return [ENERGY, PRICE, PRICE_WITHOUT_SIGN].some((pattern) => pattern.test(folded));
}

export function isNutrition(text: string): boolean {
  const folded = fold(text).replace(BRACKETED, "");
  return ENERGY.test(folded) || NUTRITION.test(folded);
}

/** Brackets are left out, because "2 eggs (140 kcal)" and "1 onion ($0.30)" are still ingredients. */
export function isFact(text: string): boolean {
  const folded = fold(text).replace(BRACKETED, "").trim() || fold(text);
  return isNutrition(text) || [TIMING, SCORE, INGREDIENT_COUNT, PRICE].some((pattern) => pattern.test(folded)) ||
    (servingsIn(folded) !== null && folded.split(" ").length <= MOST_WORDS_BESIDE_SERVINGS);
}
