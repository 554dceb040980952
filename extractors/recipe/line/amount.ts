import { findUnit, unitLabel, UNITS } from "../units.ts";
import { APPROXIMATIONS, NUMBER_WORDS, UNIT_AFTERWORDS, UNIT_QUALIFIERS, VAGUE_AMOUNTS } from "../words/descriptors.ts";
import { anyOf } from "../words/vocabulary.ts";

export interface Amount {
  quantity: number | null;
  quantity_max: number | null;
  unit: string | null;
  /** What stood in or beside the amount: "heaped", a pack's size, the same amount in other units. */
  notes: string[];
  /** The text after it. */
  rest: string;
}

const spellings = (measured: boolean): string[] =>
  UNITS.filter((unit) => !measured || unit.size !== null).flatMap((unit) => [unit.name, ...unit.spellings]);

const FRACTION = String.raw`\d{1,2}/[1-9]\d?(?!\d)`;
export const DIGITS = String
  .raw`(?:[1-9]\d{0,3}(?: and | e | & | ?\+ ?|[ -])${FRACTION}|${FRACTION}|\d{1,6}(?:[.,]\d{1,16})?|\.\d{1,3})(?!\d)`;
const NUMBER = `(?:${DIGITS}|${anyOf(Object.keys(NUMBER_WORDS))}(?!-(?:and|to)|'| and half| & half))`;
export const RANGE_SIGN = "(?: ?[-–—~÷] ?|[ -](?:to|or|o|a)[ -])";
export const UNIT = `${anyOf(spellings(false))}(?!['’]|-\\p{L})`;
const MEASURE_UNIT = anyOf(spellings(true));
const MEASURE = `${DIGITS}(?:${RANGE_SIGN}${DIGITS})?[ -]?${MEASURE_UNIT}\\.?`;
const LENGTH = `${DIGITS}[ -]?(?:(?:inch|inches|in|cm|mm)(?!\\p{L})|["”])(?:-\\p{L}+)?`;

const opening = (source: string): RegExp => new RegExp(`^(?:${source}) ?`, "iu");

const APPROXIMATION = opening(`(${anyOf(APPROXIMATIONS)})`);
const VAGUE = opening(`(${anyOf(VAGUE_AMOUNTS)})`);
const ARTICLE = opening("an? |un['’]|n[.°] ?(?=\\d)|[x×] ?(?=\\d)");
const QUANTITY = opening(`(${NUMBER})(?:${RANGE_SIGN}(${NUMBER}))?(?! ?%|[°/]|[.,]\\d|(?:st|nd|rd|th)\\b)`);
const TIMES = opening("[x×](?!\\p{L})");
const DOZEN = opening("dozen\\b");
const PACK_SIZE = opening(`\\(([^()]{0,60})\\)|((?:${MEASURE}|${LENGTH})(?:/(?:${MEASURE}|${LENGTH}))?)`);
const STARTS_WITH_LENGTH = opening(LENGTH);
const QUALIFIED_UNIT = opening(`-?(?:of an? )?((?:${anyOf(UNIT_QUALIFIERS)} ){0,2})(${UNIT})(?:\\(s\\))?\\.?`);
const UNIT_THEN_NUMBER = opening(`(g|gr|kg|ml|cl|dl|lt|l)\\.? ?(${DIGITS})(?! ?${MEASURE_UNIT})`);
const AND_A_HALF = opening("e mezz[oa]\\b|and a half\\b");
const UPPER_MEASURE = opening(`(?:[-–—] ?|to )(${DIGITS}) ?(${MEASURE_UNIT})`);
const AFTERWORD = opening(`(${anyOf(UNIT_AFTERWORDS)})`);
const SECOND_AMOUNT = opening(
  `(?:[/|] ?|or )?((?:plus |\\+ ?|and |da (?:circa )?)?${MEASURE})|/ ?(${DIGITS} ?${UNIT})|\\(([^()]{0,80})\\)|\\[([^\\]]{0,80})\\]`,
);
const CONTAINER = opening(
  `(${
    anyOf("can cans tin tins jar pack packet package bag box piece block tub pot carton bottle bunch".split(" "))
  })(?= )`,
);
const THOUSANDS = /^[1-9][.,]\d{3}$/;
const FRACTION_PARTS = /^(?:(\d+)\D+)?(\d+)\/(\d+)$/;

export function valueOf(text: string, unit: string | null): number {
  const spelled = NUMBER_WORDS[text.toLowerCase()];
  if (spelled) return spelled;
  // Nobody weighs thousandths of a gram, so "1.000 g" and "1,000 g" are both a kilo.
  if (THOUSANDS.test(text) && findUnit(unit)?.size === 1) return Number(text[0] + text.slice(2));
  const [, whole, above, below] = FRACTION_PARTS.exec(text) ?? [];
  if (!above) return Number(text.replace(",", "."));
  // "11/2" is 1 1/2 that lost its space.
  const fused = !whole && above.length === 2 && Number(above[1]) < Number(below) && below.length === 1;
  const value = fused ? Number(above[0]) + Number(above[1]) / Number(below) : Number(whole ?? 0) + +above / +below;
  return Math.round(value * 1000) / 1000;
}

/** Walks along a text, keeping what it passes as notes where asked. */
class Cursor {
  readonly notes: string[] = [];
  constructor(public rest: string) {}

  take(pattern: RegExp): RegExpExecArray | null {
    const match = pattern.exec(this.rest);
    if (match) this.rest = this.rest.slice(match[0].length);
    return match;
  }

  note(pattern: RegExp): boolean {
    const match = this.take(pattern);
    if (match) this.notes.push(match.slice(1).find(Boolean) ?? "");
    return match !== null;
  }
}

/** The amount that tidied text opens with, or null if it opens with neither a number nor a unit. */
export function readAmount(text: string): Amount | null {
  const cursor = new Cursor(text);
  cursor.note(APPROXIMATION);
  const reversed = cursor.take(UNIT_THEN_NUMBER);
  if (reversed) {
    const unit = unitLabel(reversed[1]);
    return { quantity: valueOf(reversed[2], unit), quantity_max: null, unit, notes: cursor.notes, rest: cursor.rest };
  }

  const vague = cursor.note(VAGUE);
  let numbers = vague || STARTS_WITH_LENGTH.test(cursor.rest) ? null : cursor.take(QUANTITY);
  const article = numbers || vague ? undefined : cursor.take(ARTICLE)?.[0];
  if (article && !STARTS_WITH_LENGTH.test(cursor.rest)) numbers = cursor.take(QUANTITY);
  const halfFirst = numbers && cursor.take(AND_A_HALF);
  const multiple = numbers && cursor.take(DOZEN) ? 12 : 1;
  if (numbers) cursor.take(TIMES);
  if (numbers || STARTS_WITH_LENGTH.test(cursor.rest)) cursor.note(PACK_SIZE);

  const unit = readUnit(cursor, numbers !== null);
  if (!numbers && !unit && !vague && !article) return null;
  const half = halfFirst || cursor.take(AND_A_HALF) ? 0.5 : 0;
  const upper = UPPER_MEASURE.exec(cursor.rest);
  const high = upper && unitLabel(upper[2]) === unit ? cursor.take(UPPER_MEASURE)?.[1] : numbers?.[2];
  if (unit) readAfterUnit(cursor, unit);

  const implied = article?.toLowerCase().startsWith("un") || (article && !unit) ? 1 : null;
  const quantity = numbers ? valueOf(numbers[1], unit) * multiple + half : implied;
  const quantity_max = high ? valueOf(high, unit) * multiple : null;
  return { quantity, quantity_max, unit, notes: cursor.notes, rest: cursor.rest };
}

const CAPITAL_T = /^T\.? (?=\p{L})/u;
const SMALL_T = /^t\.? (?=\p{L})/u;
const UNIT_NEEDING_A_NUMBER = /^(?:\p{L}{1,2}|part|recipe|link|rib|pot|bar|square|pound|sprinkles|filo|gocce|fette)$/iu;

function readUnit(cursor: Cursor, afterNumber: boolean): string | null {
  // Old American recipes tell the two spoons apart by case alone.
  if (afterNumber && cursor.take(CAPITAL_T)) return "tbsp";
  if (afterNumber && cursor.take(SMALL_T)) return "tsp";
  const match = QUALIFIED_UNIT.exec(cursor.rest);
  if (!match || (!afterNumber && UNIT_NEEDING_A_NUMBER.test(match[2]))) return null;
  cursor.note(QUALIFIED_UNIT);
  cursor.notes[cursor.notes.length - 1] = match[1].trim();
  return unitLabel(match[2]);
}

function readAfterUnit(cursor: Cursor, unit: string): void {
  cursor.note(AFTERWORD);
  while (cursor.note(SECOND_AMOUNT));
  if (findUnit(unit)?.size) cursor.note(CONTAINER);
}
