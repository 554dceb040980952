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

const named = (name: string): Unit => findUnit(name)!;

/** The nearest whole number and fraction, if it is near enough. */
function asFraction(value: number, parts: number[], tolerance: number): string | undefined {
  const whole = Math.floor(value);
  const [part] = parts.toSorted((a, b) => Math.abs(whole + a - value) - Math.abs(whole + b - value));
  if (Math.abs(whole + part - value) > tolerance * value) return undefined;
  return `${(part === 1 ? whole + 1 : whole) || ""}${GLYPHS.get(part)}`;
}

function asDecimal(value: number, language = "en"): string {
  const digits = value < 1 ? 2 : Math.max(3, Math.ceil(Math.log10(value)));
  return value.toLocaleString(language, { maximumSignificantDigits: digits, useGrouping: false });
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
  const { low, high, unit, qualifier } = quantity;
  const ends = (high === null ? [low] : [low, high]).map((end) => end * factor * sizeOf(unit));
  const write = (to: Unit, number: (value: number) => string | undefined): string | undefined => {
    const values = ends.map((end) => end / sizeOf(to));
    const numbers = values.map(number);
    if (numbers.includes(undefined)) return undefined;
    return `${[...new Set(numbers)].join("–")} ${qualifier}${label(to, values.at(-1)!, quantity)}`;
  };
  const count = (value: number): string => countText(value, language);
  if (!unit) return ends.map(count).join("–");

  const converting = needsConverting(quantity, units);
  const mass = unit.dimension === "mass";
  if (unit.system === (converting ? "us" : "metric")) {
    const small = unit.name === "mg" ? "mg" : mass ? "g" : "ml";
    const to = named(ends[0] >= 1000 ? mass ? "kg" : "l" : small);
    return write(to, (value) => asDecimal(converting ? rounded(value) : value, language))!;
  }

  const fitted = (name: string, least: number, parts: number[], tolerance: number): string | undefined =>
    ends[0] >= least * (1 - tolerance) ? write(named(name), (value) => asFraction(value, parts, tolerance)) : undefined;
  const split = (large: string, parts: number[], small: string, joiner: string): string | undefined => {
    if (ends.length > 1) return undefined;
    const value = ends[0] / sizeOf(named(large));
    const head = Math.floor(value) + Math.max(...parts.filter((part) => part <= value % 1));
    const rest = (value - head) * sizeOf(named(large)) / sizeOf(named(small));
    const step = small === "tsp" ? 4 : 2;
    const tail = Math.round(rest * step) / step;
    if (!head || !tail || Math.abs(tail - rest) * sizeOf(named(small)) > TOLERANCE * ends[0]) return undefined;
    return [[head, large] as const, [tail, small] as const]
      .map(([part, name]) => `${count(part)} ${label(named(name), part, quantity)}`).join(joiner);
  };

  if (mass) {
    const pound = sizeOf(named("lb"));
    const least = unit.name === "lb" ? pound / 4 : pound;
    return fitted("lb", least, QUARTERS, EXACT) ?? split("lb", [0], "oz", " ") ??
      fitted("lb", pound, QUARTERS, TOLERANCE) ?? fitted("oz", 0, QUARTERS, TOLERANCE) ??
      write(named("oz"), (value) => asDecimal(Number(value.toPrecision(2)), language))!;
  }
  const byCups = converting || unit.name === "cup";
  // Three heaped teaspoons are not a heaped tablespoon.
  if (qualifier || !(byCups || unit.name in ITALIAN_SPOONS)) return write(unit, count)!;
  const cups = byCups
    ? fitted("cup", 60, CUPS, converting ? TOLERANCE : EXACT) ??
      (ends[0] < 120 ? fitted("tbsp", 15, HALVES, EXACT) : undefined) ??
      split("cup", ends[0] < 120 ? [0] : QUARTERS, "tbsp", " + ") ?? fitted("cup", 60, CUPS, TOLERANCE)
    : undefined;
  return cups ?? fitted("tbsp", 15, HALVES, EXACT) ??
    (ends[0] < 30 ? fitted("tsp", 0, ANY_FRACTION, EXACT) : undefined) ??
    split("tbsp", [0], "tsp", " + ") ?? write(named(ends[0] < 30 ? "tsp" : "tbsp"), count)!;
}

/** A converted amount has no more precision than the one that it came from: 227 g is given as 225 g. */
function rounded(value: number): number {
  if (value >= 100) return Math.round(value / 5) * 5;
  return value >= 20 ? Math.round(value) : value >= 2 ? Math.round(value * 10) / 10 : value;
}
