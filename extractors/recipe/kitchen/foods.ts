import { COMES_FROM, FOOD_NAMES, STAPLES } from "../words/kitchen.ts";
import { wordsOf } from "../words/vocabulary.ts";

const ENGLISH_PLURAL = /(?<=[^s])s$/;
const LEAVES = /(?<=ea|oa|al)ves$/;
const LAST_VOWELS = /(?<=\p{L}{2})(?:(?<=[cg])h)?(?:ie|oe|i?[aeioy])$/u;
const ALTERNATIVES = / (?:or|o|oppure) |\//i;
const BOTH = / (?:and|e|&) /i;
const FILLERS = new Set(["of", "di", "d", "the", "fresh", "fresco", "fresca", "freschi", "fresche"]);
/** Endings are all that tell these from another food: pasta and paste, pesce and pesca, pepe and pepper. */
const KEPT_WHOLE = new Set(["paste", "pesce", "pesca", "pesche", "latte", "grana", "pane", "sale", "pesto", "lima"]);
const LONGEST_NAME = 3;

/** One form for the singular and the plural, in either language. */
function stems(name: string): string[] {
  return wordsOf(name).filter((word) => !FILLERS.has(word))
    .map((word) =>
      KEPT_WHOLE.has(word) ? word : word.replace(LEAVES, "f").replace(ENGLISH_PLURAL, "").replace(LAST_VOWELS, "")
    );
}

const FOODS = new Map(FOOD_NAMES.flatMap((names) => names.map((name) => [stems(name).join(" "), `=${names[0]}`])));
const WHOLES = new Map(Object.entries(COMES_FROM).map(([part, whole]) => [stems(part)[0], `=${whole}`]));

/** A name's words, with each known food as `=` and its English name. */
function termsOf(name: string): string[] {
  const words = stems(name);
  const terms: string[] = [];
  while (words.length > 0) {
    let length = Math.min(LONGEST_NAME, words.length);
    while (length > 1 && !FOODS.has(words.slice(0, length).join(" "))) length--;
    const phrase = words.splice(0, length).join(" ");
    terms.push(FOODS.get(phrase) ?? phrase);
  }
  return terms;
}

/** Equal for names of one thing to buy, such as "egg", "Eggs" and "uova". */
export function foodKey(name: string): string {
  return termsOf(name).join(" ") || name;
}

/** Tells whether an ingredient is among `foods`. Butter is not peanut butter, nor chicken chicken stock. */
function among(foods: string[]): (name: string) => boolean {
  const held = foods.map(termsOf).filter((terms) => terms.length > 0);
  return (name) =>
    name.split(ALTERNATIVES).some((choice) => {
      const needed = termsOf(choice).flatMap((term) => [term, WHOLES.get(term) ?? term]);
      return held.some((terms) =>
        terms.every((term) => needed.includes(term)) &&
        needed.every((term) => !term.startsWith("=") || terms.includes(term))
      );
    });
}

/** Sorts ingredients into those at hand, those that any kitchen has, and the rest. */
export function pantryOf(foods: string[]): (name: string) => "held" | "staple" | "missing" {
  const [isHeld, isStaple] = [among(foods), among(STAPLES)];
  const known = new Map<string, "held" | "staple" | "missing">();
  return (name) =>
    known.getOrInsertComputed(name, () => {
      const parts = name.split(BOTH);
      if (!parts.every((part) => isHeld(part) || isStaple(part))) return isHeld(name) ? "held" : "missing";
      return parts.some(isHeld) ? "held" : "staple";
    });
}
