// The values of filters that take a date or a number.

const CALENDAR_DATE = /^(\d{4})(?:[-/](\d\d?)(?:[-/](\d\d?))?)?$/;
const INSTANT = /^\d{4}-\d\d-\d\dT\d\d:\d\d/i;
const AGE = /^(\d{1,3})([dwmy])$/;
const DAYS_IN: Record<string, number> = { d: 1, w: 7, m: 30, y: 365 };
const DAYS_AGO = new Map([["today", 0], ["yesterday", 1]]);
const AMOUNT = String.raw`(\d[\d,]{0,14}(?:\.\d{1,3})?[km]?)`;
const COMPARED = new RegExp(`^([<>]?)(=?)${AMOUNT}$`);
const BETWEEN = new RegExp(`^${AMOUNT}\\.\\.${AMOUNT}$`);

/** The moment at which a year, month or day begins on this machine's clock. `7d` is the day a week ago. */
export function startOf(value: string, now: Date): Date | undefined {
  if (INSTANT.test(value)) return Number.isNaN(Date.parse(value)) ? undefined : new Date(value);
  const age = AGE.exec(value);
  const daysAgo = age ? Number(age[1]) * DAYS_IN[age[2]] : DAYS_AGO.get(value);
  if (daysAgo !== undefined) return new Date(now.getFullYear(), now.getMonth(), now.getDate() - daysAgo);
  const [year, month, day] = CALENDAR_DATE.exec(value)?.slice(1).map((part) => Number(part ?? 1)) ?? [];
  const date = new Date(year, month - 1, day);
  return date.getFullYear() === year && date.getMonth() === month - 1 ? date : undefined;
}

/** The whole numbers that `>1000`, `<=2k`, `10..50` or `7` stands for. */
export function rangeOf(value: string): { least: number; most: number } | undefined {
  const between = BETWEEN.exec(value);
  if (between) return { least: amountOf(between[1]), most: amountOf(between[2]) };
  const compared = COMPARED.exec(value);
  if (!compared) return undefined;
  const [, side, orEqual, written] = compared;
  const [amount, step] = [amountOf(written), orEqual ? 0 : 1];
  if (side === ">") return { least: amount + step, most: Number.MAX_SAFE_INTEGER };
  return side === "<" ? { least: 0, most: amount - step } : { least: amount, most: amount };
}

function amountOf(text: string): number {
  return Math.round(parseFloat(text.replaceAll(",", "")) * (text.endsWith("k") ? 1e3 : text.endsWith("m") ? 1e6 : 1));
}
