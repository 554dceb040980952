import { distance } from "fastest-levenshtein";
import type { Ingredient, Recipe } from "../../../model/finding.ts";
import { fold } from "../words/vocabulary.ts";

const NOT_A_LETTER_OR_DIGIT = /[^\p{L}\p{N}]/gu;
const NOT_A_DIGIT = /\D/g;
/** The share of its letters in which one line may differ between two readings. */
const SLIPS = 0.12;
/** A shorter piece of a step could be part of any other. */
const SHORTEST_PIECE = 15;

interface Overlap {
  /** Where it starts in the upper list, and in the lower. */
  upper: number;
  lower: number;
  length: number;
}

function letters(text: string): string {
  return fold(text).replace(NOT_A_LETTER_OR_DIGIT, "");
}

function nearlyEqual(a: string, b: string): boolean {
  return distance(a, b) <= SLIPS * Math.max(a.length, b.length);
}

function sameAmount(a: Ingredient, b: Ingredient): boolean {
  return a.quantity === b.quantity && a.quantity_max === b.quantity_max && a.unit === b.unit;
}

function sameIngredient(a: Ingredient, b: Ingredient): boolean {
  if (a.group && b.group && !nearlyEqual(letters(a.group), letters(b.group))) return false;
  // Two amounts that were both read surely are two lines, as for a cake and for its icing.
  const unsure = [a, b].some(({ doubtful, quantity }) => doubtful || quantity === null);
  return (unsure || sameAmount(a, b)) && nearlyEqual(letters(a.name), letters(b.name));
}

function sameStep(a: string, b: string): boolean {
  const [short, long] = [letters(a), letters(b)].sort((x, y) => x.length - y.length);
  if (short.length >= SHORTEST_PIECE && long.includes(short)) return true;
  return short.replace(NOT_A_DIGIT, "") === long.replace(NOT_A_DIGIT, "") && nearlyEqual(short, long);
}

/** The longest run of lines that ends one list and starts the next, or that is all of either. */
function overlapOf<Line>(a: Line[], b: Line[], same: (a: Line, b: Line) => boolean): Overlap {
  let best: Overlap = { upper: a.length, lower: 0, length: 0 };
  for (let upper = 0; upper < a.length; upper++) {
    for (let lower = 0; lower < (upper === 0 ? b.length : Math.min(2, b.length)); lower++) {
      let length = 0;
      while (upper + length < a.length && lower + length < b.length && same(a[upper + length], b[lower + length])) {
        length++;
      }
      // A line cut by the edge of the screen may match nothing, but one shared line is then too little to go by.
      const slack = length > 1 ? 1 : 0;
      const bridges = a.length - upper - length <= slack && lower <= slack;
      const contained = length > 1 && (length === a.length || length === b.length);
      if ((bridges || contained) && length > best.length) best = { upper, lower, length };
    }
  }
  return best;
}

function spliced<Line>(a: Line[], b: Line[], overlap: Overlap, better: (a: Line, b: Line) => Line): Line[] {
  const { upper, lower, length } = overlap;
  const shared = a.slice(upper, upper + length).map((line, at) => better(line, b[lower + at]));
  return [
    ...a.slice(0, upper),
    ...b.slice(0, lower),
    ...shared,
    ...a.slice(upper + length),
    ...b.slice(lower + length),
  ];
}

function betterRead(a: Ingredient, b: Ingredient): Ingredient {
  const worth = ({ doubtful, quantity, raw }: Ingredient): number =>
    (quantity === null ? 0 : 2000) + (doubtful ? 0 : 1000) + raw.length;
  return { ...worth(b) > worth(a) ? b : a, group: a.group ?? b.group };
}

/** How many ingredients the end of `upper` and the start of `lower` share, less any beside them that differ. */
export function sharedLines(upper: Recipe, lower: Recipe): number {
  const overlap = overlapOf(upper.ingredients, lower.ingredients, sameIngredient);
  const endsUpper = overlap.upper + overlap.length === upper.ingredients.length;
  return overlap.length - Number(!endsUpper) - Number(overlap.lower > 0);
}

/** One recipe from two pieces of it, with the lines that both show kept once. */
export function mergeRecipes(upper: Recipe, lower: Recipe): Recipe {
  const overlap = overlapOf(upper.ingredients, lower.ingredients, sameIngredient);
  let group: string | undefined;
  // The lower piece starts under a heading that has scrolled out of sight.
  const ingredients = spliced(upper.ingredients, lower.ingredients, overlap, betterRead)
    .map((line) => ({ ...line, group: group = line.group ?? group }));
  const longer = (a: string, b: string): string => b.length > a.length ? b : a;
  return {
    title: upper.title ?? lower.title,
    source_account: upper.source_account ?? lower.source_account,
    servings: upper.servings ?? lower.servings,
    total_minutes: upper.total_minutes ?? lower.total_minutes,
    ingredients,
    steps: spliced(upper.steps, lower.steps, overlapOf(upper.steps, lower.steps, sameStep), longer),
  };
}
