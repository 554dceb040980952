import { DIGITS, RANGE_SIGN, UNIT, valueOf } from "../line/amount.ts";
import { findUnit, type Unit } from "../units.ts";
import { NUMBER_WORDS, UNIT_QUALIFIERS } from "../words/descriptors.ts";
import { anyOf } from "../words/vocabulary.ts";

/** A number or a range, with its unit if it has one. */
export interface Quantity {
  low: number;
  high: number | null;
  unit: Unit | undefined;
  /** The unit as it was written. */
  spelling: string;
  /** Such as "heaped ". */
  qualifier: string;
}

/** A quantity at its place in a line. */
export interface Span extends Quantity {
  start: number;
  end: number;
  /** Its first number, before "and a half" or a second part was added. */
  first: number;
  inWords: boolean;
}

const NUMBER = `${DIGITS}|${anyOf(Object.keys(NUMBER_WORDS))}`;
const SPAN = new RegExp(
  `(?<!\\d|\\d[.,/])(?:(?<!\\p{L})|(?=\\d))(${NUMBER})(?:${RANGE_SIGN}(${NUMBER}))?( e mezz[oa]| and a half)?` +
    `(?:[ -]?(?:(?:of )?an? )?((?:${
      anyOf(UNIT_QUALIFIERS)
    } ){0,2})(${UNIT}|t(?= \\p{L}))(?:\\.(?= \\p{L}))?)?( e mezz[oa]\\b| and a half\\b)?`,
  "giu",
);
const DIGIT = /\d/;
const PLUS = /^\.?,? ?(?:plus|\+|and|e|più) ?$/i;
const SPACE = /^\.? ?$/;
const ONE_LETTER_SPOONS: Readonly<Record<string, string>> = { T: "tbsp", t: "tsp" };
/** A cook's cup is 16 tablespoons of 15 ml, which keeps spoons and cups exact multiples of each other. */
const KITCHEN_SIZES: Readonly<Record<string, number>> = { "fl oz": 30, cup: 240, pint: 480, quart: 960, gallon: 3840 };

/** In grams or millilitres, or 1 for what is counted. */
export function sizeOf(unit: Unit | undefined): number {
  return KITCHEN_SIZES[unit?.name ?? ""] ?? unit?.size ?? 1;
}

/** Every quantity in a tidied line. "1 lb 2 oz" and "3/4 cup plus 2 tbsp" are one each. */
export function spansIn(text: string): Span[] {
  const spans: Span[] = [];
  for (const match of text.matchAll(SPAN)) {
    const [whole, low, high, halfBefore, qualifier = "", written = "", halfAfter] = match;
    const spelling = ONE_LETTER_SPOONS[written] ?? written;
    const first = valueOf(low, spelling);
    const half = halfBefore || halfAfter ? 0.5 : 0;
    const span: Span = {
      low: high ? first : first + half,
      high: high ? valueOf(high, spelling) + half : null,
      unit: findUnit(spelling),
      spelling,
      qualifier,
      start: match.index,
      end: match.index + whole.length,
      first,
      inWords: !DIGIT.test(low),
    };
    const last = spans.at(-1);
    if (last && addsTo(last, span, text.slice(last.end, span.start))) {
      last.low += span.low * sizeOf(span.unit) / sizeOf(last.unit);
      last.end = span.end;
    } else spans.push(span);
  }
  return spans;
}

function addsTo(a: Span, b: Span, between: string): boolean {
  if (!a.unit?.size || a.unit.dimension !== b.unit?.dimension || a.high || b.high || b.qualifier) return false;
  // With nothing between them, "1 cup 240 ml" says one amount twice.
  const remainder = a.unit.system === b.unit.system && b.low * sizeOf(b.unit) < sizeOf(a.unit) &&
    Number.isInteger(a.low);
  return PLUS.test(between) || (remainder && SPACE.test(between));
}
