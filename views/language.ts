import { visit } from "./visit.ts";

type Values = Record<string, string | number>;
const PLACEHOLDER = /\{(\w+)\}/g;
const UNITS: [Intl.RelativeTimeFormatUnit, number][] = [["day", 86_400_000], ["hour", 3_600_000], ["minute", 60_000]];
const RELATIVE_UP_TO_MS = 7 * 86_400_000;

/** `english` in the visitor's language, with each `{name}` filled in. */
export function t(english: string, values: Values = {}): string {
  return (visit().messages.get(english) ?? english).replace(PLACEHOLDER, (whole, name) => {
    const value = Object.hasOwn(values, name) ? values[name] : whole;
    return typeof value === "number" ? formatNumber(value) : value;
  });
}

/** The singular or the plural, with `{count}` filled in. */
export function tn(count: number, one: string, many: string, values: Values = {}): string {
  return t(count === 1 ? one : many, { count, ...values });
}

/** Marks text in a table of labels as needing a translation. Pass it to `t` when it is shown. */
export function message(english: string): string {
  return english;
}

/** Making a formatter costs far more than using one, and a list page formats dozens of values. */
function perLanguage<Format>(make: (language: string) => Format): () => Format {
  const made = new Map<string, Format>();
  return () => made.getOrInsertComputed(visit().language, make);
}

const numbers = perLanguage((language) => new Intl.NumberFormat(language));
const dates = perLanguage((language) => new Intl.DateTimeFormat(language, { dateStyle: "medium" }));
const distances = perLanguage((language) => new Intl.RelativeTimeFormat(language, { numeric: "auto" }));

export function formatNumber(value: number): string {
  return numbers().format(value);
}

export function formatDate(time: string | number): string {
  const date = new Date(time);
  return Number.isNaN(date.getTime()) ? String(time) : dates().format(date);
}

/** "2 hours ago" or "in 5 minutes" within a week of now, and the date beyond that. */
export function formatWhen(time: string | number): string {
  const ahead = new Date(time).getTime() - visit().now.getTime();
  if (!(Math.abs(ahead) < RELATIVE_UP_TO_MS)) return formatDate(time);
  const unit = UNITS.find(([, ms]) => Math.abs(ahead) >= ms);
  return unit ? distances().format(Math.trunc(ahead / unit[1]), unit[0]) : distances().format(0, "second");
}
