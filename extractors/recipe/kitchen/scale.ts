import type { Measuring, ScaledLine } from "../../../model/cookbook.ts";
import type { Ingredient } from "../../../model/finding.ts";
import { findUnit } from "../units.ts";
import { COUNTABLE, POURED } from "../words/kitchen.ts";
import { anyOf } from "../words/vocabulary.ts";
import { PACK, type ReadLine, readLine } from "./meanings.ts";
import type { Quantity } from "./spans.ts";
import { countText, eachWord, isPlural, needsConverting, quantityText } from "./wording.ts";

const ENDS_IN_A_LIQUID = new RegExp(`(?<!\\p{L})${anyOf(POURED)}$`, "iu");
const SIZED_PACK = new RegExp(`^((?: ?[x×])? ?\\(?\\d[^()]{0,20}?\\)? )(${PACK})`, "iu");
const PLAIN_FRACTION = /^(?:\d )?[1-7]\/[2348]$/;
/** As in "½ a lemon". */
const ARTICLE = /^ (?:of )?an?(?= )/i;
const ENDS_IN_A_NUMBER = /\d $/;
const STARTS_WITH_A_NUMBER = /^ \d/;
/** The noun that ends the name which follows a count: "large egg, beaten". */
const COUNTED_NOUN = new RegExp(
  `^((?: [\\p{L}-]+){0,3}? )(${anyOf(COUNTABLE.flat())})(?=$|[,;]| [(+]| (?:plus|or|for|at|per)\\b)`,
  "iu",
);

/** Ounces of a liquid may be a volume, so they are never given in grams. */
export function mayBeFluid({ unit }: Quantity, { name }: Ingredient): boolean {
  return unit?.name === "oz" && ENDS_IN_A_LIQUID.test(name);
}

/** An ingredient's line with its amounts multiplied and converted, and every other word as it was written. */
export function scaleLine(ingredient: Ingredient, measuring: Measuring): ScaledLine {
  const { factor, units } = measuring;
  const original = ingredient.raw;
  const line = factor === 1 && units === "original" ? undefined : readLine(ingredient);
  const text = line && rewritten(line, ingredient, measuring);
  const unscaled = factor !== 1 && line?.spans.some(({ meaning }) => meaning === "unclear");
  const check = ingredient.doubtful ? "misread" : unscaled ? "unscaled" : undefined;
  return { text: !text || text === line.text ? original : text, original, group: ingredient.group, check };
}

function rewritten({ text, spans }: ReadLine, ingredient: Ingredient, measuring: Measuring): string {
  const { factor, units, language } = measuring;
  const main = spans.find(({ meaning }) => meaning === "main" || meaning === "pack");
  // The author's own "2 cups (250 g)" is better than any conversion.
  const givenInBoth = (span: ReadLine["spans"][number]): boolean =>
    span.meaning !== "extra" && spans.some((other) => other.meaning !== "extra" && other.unit?.system === units);
  let result = text;
  for (const span of spans.toReversed()) {
    const { meaning, start, end } = span;
    if (meaning === "fixed" || meaning === "unclear") {
      // Tidying spelled out the ½ in "1cm/½in".
      if (meaning === "fixed" && PLAIN_FRACTION.test(text.slice(start, end))) {
        result = result.slice(0, start) + countText(span.low) + result.slice(end);
      }
      continue;
    }
    const grows = factor !== 1 && ["main", "same", "extra"].includes(meaning);
    const converts = needsConverting(span, units) && !givenInBoth(span) && !mayBeFluid(span, ingredient);
    let amount = grows || converts
      ? quantityText(span, {
        factor: grows ? factor : 1,
        units: converts || span.unit?.system === "spoon" ? units : "original",
        language,
      })
      : text.slice(start, end);
    if (factor !== 1 && meaning === "pack") amount = `${countText(factor, language)} × ${amount}`;
    if (factor !== 1 && meaning === "sizeOfOne") amount += ` ${eachWord(main?.unit)}`;
    if (converts && factor === 1 && meaning === "size" && ENDS_IN_A_NUMBER.test(text.slice(0, start))) {
      amount = `× ${amount}`;
    }
    const rest = result.slice(end);
    const counted = grows && !span.unit;
    // "2 400 g tins" halved would read as one number.
    if (counted && STARTS_WITH_A_NUMBER.test(rest)) amount += " ×";
    result = result.slice(0, start) + amount + (counted ? inflected(rest, (span.high ?? span.low) * factor) : rest);
  }
  // "A handful of basil" has no number to change.
  return !main && ingredient.unit && factor !== 1 && result === text
    ? `${countText(factor, language)} × ${text}`
    : result;
}

function inflected(rest: string, count: number): string {
  const packs = (_: string, size: string, pack: string): string => {
    const { name, spellings } = findUnit(pack)!;
    return size + (isPlural(count) ? spellings[0] : name);
  };
  return rest.replace(ARTICLE, "").replace(SIZED_PACK, packs).replace(
    COUNTED_NOUN,
    (whole, before: string, noun: string) => {
      const forms = COUNTABLE.find((pair) => pair.includes(noun));
      return forms ? before + forms[Number(isPlural(count))] : whole;
    },
  );
}
