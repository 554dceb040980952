import type { Measuring, UnitSystem } from "../../../model/cookbook.ts";
import { findUnit, isItalian, type Unit } from "../units.ts";
import { type Quantity, sizeOf } from "./spans.ts";

/** How far a rounded amount may be from the exact one. */
const TOLERANCE = 0.03;
const EXACT = 0.005;
const GLYPHS = new Map([
  [0, ""],
  [1 / 8, "⅛"],
  [1 / 4, "¼"],
  [1 / 3, "⅓"],
  [3 / 8, "⅜"],
  [1 / 2, "½"],
  [5 / 8, "⅝"],
  [2 / 3, "⅔"],
  [3 / 4, "¾"],
  [7 / 8, "⅞"],
  [1, ""],
]);
const HALVES = [0, 1 / 2, 1];
const QUARTERS = [...HALVES, 1 / 4, 3 / 4];
/** The sizes that measuring cups come in. */
const CUPS = [...QUARTERS, 1 / 3, 2 / 3];
const ANY_FRACTION = [...GLYPHS.keys()];
const ITALIAN_SPOON = /^cucchia/i;
const ITALIAN_SPOONS: Readonly<Record<string, string[]>> = {
  tsp: ["cucchiaino", "cucchiaini"],
  tbsp: ["cucchiaio", "cucchiai"],
};
const SPELLED_OUT = ["cup", "pint", "quart", "gallon", "dessertspoon"];

const CUP = 240;

/** A quantity's one or two ends, in grams or millilitres. */
interface Amount {
  ends: number[];
  quantity: Quantity;
  language?: string;
}

const named = (name: string): Unit => findUnit(name)!;

/** The nearest whole number and fraction, if it is near enough. */
function asFraction(value: number, parts: number[], tolerance: number): string | undefined {
  const whole = Math.floor(value);
  const [part] = parts.toSorted((a, b) => Math.abs(whole + a - value) - Math.abs(whole + b - value));
  if (Math.abs(whole + part - value) > tolerance * value) return undefined;
  return `${(part === 1 ? whole + 1 : whole) || ""}${GLYPHS.get(part)}`;
}

/** Two digits, unless they would be too far out. */
function shortened(value: number): number {
  const short = Number(value.toPrecision(2));
  return Math.abs(short - value) <= TOLERANCE * value ? short : value;
}

function asDecimal(value: number, language = "en"): string {
  const digits = Math.max(3, Math.ceil(Math.log10(value)));
  return (value < 1 ? shortened(value) : value).toLocaleString(language, {
    maximumSignificantDigits: digits,
    useGrouping: false,
  });
}

export function countText(value: number, language?: string): string {
  return asFraction(value, CUPS, EXACT) ?? asFraction(value, ANY_FRACTION, EXACT) ??
    asFraction(value, CUPS, TOLERANCE) ?? asDecimal(value, language);
}

export function isPlural(value: number): boolean {
  return value > 1 + TOLERANCE;
}

function label(unit: Unit, value: number, { spelling }: Quantity): string {
  const plural = isPlural(value);
  if (ITALIAN_SPOON.test(spelling)) return ITALIAN_SPOONS[unit.name][Number(plural)];
  if (unit.size) return plural && SPELLED_OUT.includes(unit.name) ? `${unit.name}s` : unit.name;
  if (unit.name === "pinch" && spelling.toLowerCase().startsWith("pizz")) return plural ? "pizzichi" : "pizzico";
  return plural ? unit.spellings[0] : unit.name;
}

/** Whether a quantity is in the other system. Spoons belong to both, and a pint may be British or American. */
export function needsConverting({ unit }: Quantity, units: UnitSystem): boolean {
  if (units === "original" || ["pint", "gallon"].includes(unit?.name ?? "")) return false;
  return unit?.system === (units === "us" ? "metric" : "us");
}

/** "each", in the language of the unit. */
export function eachWord(unit: Unit | undefined): string {
  return unit && isItalian(unit) ? "cad." : "each";
}

/** A quantity multiplied and converted, in the unit and the fractions that a cook would use. */
export function quantityText(quantity: Quantity, { factor, units, language }: Measuring): string {
  const { low, high, unit, qualifier, spelling } = quantity;
  const ends = (high === null ? [low] : [low, high]).map((end) => end * factor * sizeOf(unit));
  if (!unit) return ends.map((end) => countText(end, language)).join("–");
  const amount: Amount = { ends, quantity, language };
  const converting = needsConverting(quantity, units);
  if (unit.system === (converting ? "us" : "metric")) return inMetric(amount, unit, converting);
  if (unit.dimension === "mass") return inPounds(amount, unit);
  const spoon = unit.name in ITALIAN_SPOONS;
  // Three heaped teaspoons are not a heaped tablespoon.
  if (qualifier || !(converting || spoon || unit.name === "cup")) return inFractions(amount, unit.name);
  const staysInSpoons = spoon && (ends[0] < CUP || units === "metric" || ITALIAN_SPOON.test(spelling));
  return (staysInSpoons ? undefined : inCups(amount, converting ? TOLERANCE : EXACT)) ?? inSpoons(amount);
}

function inMetric(amount: Amount, from: Unit, converting: boolean): string {
  const [small, large] = from.dimension === "mass" ? ["g", "kg"] : ["ml", "l"];
  const to = from.name === "mg" ? "mg" : amount.ends[0] >= 1000 ? large : small;
  const ends = converting ? amount.ends.map(rounded) : amount.ends;
  return written({ ...amount, ends }, to, (value) => asDecimal(value, amount.language))!;
}

function inPounds(amount: Amount, from: Unit): string {
  return fitted(amount, "lb", from.name === "lb" ? 1 / 4 : 1, QUARTERS, EXACT) ??
    split(amount, "lb", [0], "oz") ??
    fitted(amount, "lb", 1, QUARTERS, TOLERANCE) ??
    fitted(amount, "oz", 0, QUARTERS, TOLERANCE) ??
    written(amount, "oz", (value) => asDecimal(shortened(value), amount.language))!;
}

function inCups(amount: Amount, tolerance: number): string | undefined {
  return fitted(amount, "cup", 1 / 4, CUPS, tolerance) ??
    (amount.ends[0] < CUP / 2 ? undefined : split(amount, "cup", QUARTERS, "tbsp")) ??
    fitted(amount, "cup", 1 / 2, CUPS, TOLERANCE);
}

function inSpoons(amount: Amount): string {
  const few = amount.ends[0] < CUP / 8;
  return fitted(amount, "tbsp", 1, HALVES, EXACT) ??
    (few ? fitted(amount, "tsp", 0, ANY_FRACTION, EXACT) : undefined) ??
    split(amount, "tbsp", [0], "tsp") ??
    inFractions(amount, few ? "tsp" : "tbsp");
}

function inFractions(amount: Amount, unit: string): string {
  return written(amount, unit, (value) => countText(value, amount.language))!;
}

/** The amount in `unit`, if `number` can write both of its ends. */
function written(
  { ends, quantity }: Amount,
  unit: string,
  number: (value: number) => string | undefined,
): string | undefined {
  const values = ends.map((end) => end / sizeOf(named(unit)));
  const numbers = values.map(number);
  if (numbers.includes(undefined)) return undefined;
  return `${[...new Set(numbers)].join("–")} ${quantity.qualifier}${label(named(unit), values.at(-1)!, quantity)}`;
}

/** The amount in `unit`, if it comes to `least` of them and is near one of the fractions. */
function fitted(amount: Amount, unit: string, least: number, parts: number[], tolerance: number): string | undefined {
  if (amount.ends[0] < least * sizeOf(named(unit)) * (1 - tolerance)) return undefined;
  return written(amount, unit, (value) => asFraction(value, parts, tolerance));
}

/** The amount in two units, as in "1 lb 2 oz" or "¾ cup + 2 tbsp". */
function split({ ends, quantity }: Amount, large: string, parts: number[], small: string): string | undefined {
  if (ends.length > 1) return undefined;
  const [big, little] = [named(large), named(small)];
  const value = ends[0] / sizeOf(big);
  const head = Math.floor(value) + Math.max(...parts.filter((part) => part <= value % 1));
  const rest = (value - head) * sizeOf(big) / sizeOf(little);
  const step = small === "tsp" ? 4 : 2;
  const tail = Math.round(rest * step) / step;
  const nextHead = sizeOf(big) / sizeOf(little) * (parts.length > 1 ? 1 / 4 : 1);
  if (!head || !tail || tail > nextHead - EXACT || Math.abs(tail - rest) * sizeOf(little) > TOLERANCE * ends[0]) {
    return undefined;
  }
  const joiner = big.dimension === "mass" ? " " : " + ";
  return `${countText(head)} ${label(big, head, quantity)}${joiner}${countText(tail)} ${label(little, tail, quantity)}`;
}

/** A converted amount has no more precision than the one that it came from: 227 g is given as 225 g. */
function rounded(value: number): number {
  if (value >= 100) return Math.round(value / 5) * 5;
  return value >= 20 ? Math.round(value) : shortened(value);
}
