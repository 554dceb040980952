import type { Ingredient } from "../../../model/finding.ts";
import { parseIngredient } from "../ingredient.ts";
import { tidy } from "../line/tidy.ts";
import { findUnit, isItalian, UNITS } from "../units.ts";
import { PACKS } from "../words/kitchen.ts";
import { anyOf } from "../words/vocabulary.ts";
import { type Span, spansIn } from "./spans.ts";

/**
 * - `main`: the ingredient's amount. `pack`: the same, where it is the size of one pack ("400 g tin").
 * - `same`: that amount said another way. `extra`: more on top of it.
 * - `size`: of each thing counted. `sizeOfOne`: the same, where the line does not say "each".
 * - `fixed`: no amount at all, such as a length or a flour's grade. `unclear`: it could be several of these.
 */
export type Meaning = "main" | "pack" | "same" | "extra" | "size" | "sizeOfOne" | "fixed" | "unclear";

export interface ReadLine {
  text: string;
  spans: (Span & { meaning: Meaning })[];
}

export const PACK = anyOf(
  UNITS.filter(({ name }) => PACKS.includes(name)).flatMap((unit) => [unit.name, ...unit.spellings]),
);
const BEFORE_A_PACK = new RegExp(`^\\.?(?: ?/ ?[\\d./ ]{1,8}\\p{L}{1,3})?\\)? ${PACK}`, "iu");
const NOT_AN_AMOUNT =
  /^(?:[ -]?(?:%|°|º|["”]|(?:inch|inches|in|cm|mm|centimet\p{L}+|percent|degrees?|gradi|[cf]|min\p{L}*|hours?|or[ae]|days?|giorni|mesi|months?|years?|k?cal|spice|grain|count|ct)(?!\p{L}))|(?:st|nd|rd|th)\b| ?(?:[x×]|by) ?\d[\d./ ]{0,6}-?(?:in|cm|"))/iu;
const LABELS_A_NUMBER =
  /(?:\b(?:into|in|tipo|type|no\.?|n\.|size|grade|note|nota|step|page|w)|[#$€£=]) ?$|(?<!\bx)(?<=\p{L})$/iu;
/** Shrimp are graded 21/25, and mince 80/20. */
const GRADE = /^\d\d\/\d\d/;
const CUT_INTO = /\b(?:into|tagliat[aeio] in|divis[aeio] in|cut in) (?:about )?$/i;
const EACH_AFTER =
  /^[^,;()]{0,14}?\b(?:each|apiece|per (?!(?:il|la|lo|le|i|gli)\b|l['’])(?:piece|fillet|can|pezzo)|l['’]un[oa]|ciascun[oa]|cad(?:aun[oa])?)\b/i;
const EACH_BEFORE = /(?:\beach(?: weighing)?|\bda|\d ?[x×]) ?(?:about |circa )?$/i;
const TOTAL = /\b(?:total|totale|totali|in all|in tutto|altogether|combined)\b/i;
const ADDS = /(?:\b(?:plus|and|with|e|con)|più|\+) ?(?:about |circa |another |an extra )?$/i;
const RESTATES = /(?:\b(?:about|approx\.?|approximately|around|roughly|circa|ca\.|from|or|o|oppure|to)|[(~/–-]) ?$/i;
const RATE =
  /^[^,;()]{0,20}\b(?:per|for every|for each|ogni) (?:\d|person|serving|litr|liter|kg|kilo|pound|cup|porzione)/i;
const BESIDE_THE_COUNT = /^ ?[x×]? ?\(?$/i;
const ANOTHER_SPELLING = /^\.? ?[/(] ?$/;
const AFTER_A_COUNT = /\d ?(?:[x×(]|\p{L}+ da)? ?$/u;
/** Tidying puts a space before each fraction. */
const SPACE_AFTER_OPENING = /(?<=[(/–-]) (?=\d\/)/g;
const NEIGHBOURING_NUMBERS = /^(?:2\/3|3\/4|4\/5|5\/6|6\/7|7\/8|8\/9)/;
const ITALIAN_PLURAL = /^[\d/]+ (?:cucchiai|cucchiaini|uova|\p{L}+i|(?!apple|large|orange|lime)\p{L}+e)\b/iu;
const WORD_CUE = /(?:\b(?:about|plus|circa|from|or)|più|[+(]) ?$/i;

/** The ingredient's line. Where a slip in it was repaired, it is written afresh from the repaired parts. */
export function lineOf(ingredient: Ingredient): string {
  const read = parseIngredient(ingredient.raw);
  const faithful = !read || (read.quantity === ingredient.quantity && read.unit === ingredient.unit);
  return faithful ? ingredient.raw : composed(ingredient);
}

function composed({ quantity, quantity_max, unit, name, notes }: Ingredient): string {
  const numbers = [quantity, quantity_max].filter((number) => number !== null).join("-");
  return [numbers, unit, name, notes && `(${notes})`].filter(Boolean).join(" ");
}

/** Says what each number in an ingredient's line stands for. */
export function readLine(ingredient: Ingredient): ReadLine {
  const unit = findUnit(ingredient.unit);
  const isMain = (span: Span): boolean =>
    [span.first, span.low].includes(ingredient.quantity ?? NaN) &&
    (span.unit === unit || !(span.unit?.size || unit?.size));
  const written = tidy(ingredient.raw).replace(SPACE_AFTER_OPENING, "");
  // "g 200", "a lemon" and "1 dozen" hold their amount in no form that can be replaced where it stands.
  const text = ingredient.quantity === null || spansIn(written).some(isMain) ? written : composed(ingredient);
  const found = spansIn(text);
  const main = found.find(isMain);
  const spans: ReadLine["spans"] = [];
  for (const span of found) {
    const last = spans.at(-1);
    const repeatsSize = last?.meaning.startsWith("size") && span.unit?.size &&
      ANOTHER_SPELLING.test(text.slice(last.end, span.start));
    const meaning = last && (repeatsSize || last.meaning === "pack" && span.unit?.size)
      ? "size"
      : meaningOf(span, main, text);
    spans.push({ ...span, meaning });
  }
  return { text, spans };
}

function meaningOf(span: Span, main: Span | undefined, text: string): Meaning {
  const [before, after] = [text.slice(0, span.start), text.slice(span.end)];
  const measured = Boolean(span.unit?.size);
  if (mayBeRange(span, text)) return "unclear";
  if (span === main) return measured && BEFORE_A_PACK.test(after) ? "pack" : "main";
  // "110 C" would otherwise be cups.
  if (span.low === 0 || GRADE.test(text.slice(span.start)) || (span.spelling.toLowerCase() === "c" && span.low > 20)) {
    return "fixed";
  }
  if (CUT_INTO.test(before) || RATE.test(after)) return "fixed";
  if (!span.unit && (NOT_AN_AMOUNT.test(after) || LABELS_A_NUMBER.test(before))) return "fixed";
  if (span.inWords && !measured) return WORD_CUE.test(before) ? "unclear" : "fixed";
  if (ADDS.test(before)) return measured && BEFORE_A_PACK.test(after) ? "unclear" : "extra";
  if (measured && (EACH_AFTER.test(after) || EACH_BEFORE.test(before) || BEFORE_A_PACK.test(after))) {
    // "2 cups (15 oz can)" has no count that could grow in the size's place.
    return main?.unit?.size && !AFTER_A_COUNT.test(before) ? "unclear" : "size";
  }
  if (!measured) return main && RESTATES.test(before) ? "same" : "unclear";
  if (!main) return RESTATES.test(before) ? "same" : "unclear";
  return main.unit?.size ? "same" : besideACount(span, main, text);
}

/** In "2 fillets (200 g)" the weight may be of one fillet or of both. */
function besideACount(span: Span, main: Span, text: string): Meaning {
  if (TOTAL.test(text) || main.unit?.name === "stick") return "same";
  if (!main.unit && span.start >= main.end && BESIDE_THE_COUNT.test(text.slice(main.end, span.start))) return "size";
  const single = main.low === 1 && !main.high;
  if (PACKS.includes(main.unit?.name ?? "")) return single ? "sizeOfOne" : "unclear";
  return single || span.unit?.system === "spoon" || span.unit?.name === "cup" ? "same" : "unclear";
}

/** Italians write "2/3 foglie" for two or three leaves. */
function mayBeRange({ start, unit }: Span, text: string): boolean {
  const written = text.slice(start);
  const inItalian = !unit || isItalian(unit) || unit.system === "spoon";
  return inItalian && NEIGHBOURING_NUMBERS.test(written) && ITALIAN_PLURAL.test(written);
}
