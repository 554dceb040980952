import { TascaError } from "../../model/errors.ts";
import type { DateOrder } from "../../model/transfer.ts";
import type { Bookmark } from "./bookmark.ts";

const COUNT = /^(?:\d{1,19}|\d{1,3}(?:[,' ]\d{3}){1,6}|\d{1,3}(?:\.\d{3}){2,6})(?:[.,]\d{1,9})?$/;
const THOUSANDS = /[,.' ](?=\d{3}(?:\D|$))/g;
const PLAIN_COUNT = /^\d{4,}[.,]\d+$/;
const NO_DATE = /^(0+|-1|null|none|n\/a|-)$/i;
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)(?:T(\d\d)(\d\d)(\d\d)Z?)?$/;
const NUMBERS = /^(\d{1,4})([-/.]) ?(\d{1,2})\2 ?(\d{1,4})(?!\d)[T,\s]{0,3}(.*)$/;
const CLOCK =
  /^(?:(\d\d?)[:.](\d\d)(?:[:.](\d\d)(?:[.,](\d+))?)?\s?([ap]m)?)?\s?(?:Z|UTC|GMT)?\s?(?:([+-]\d\d):?(\d\d)?)?$/i;
const MONTH_NAME = /\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)/i;
const DAY_AND_YEAR = /\d\D+\d\d|\d{4}\D+\d/;
const ZONE = /(\dZ|\b(UTC?|GMT|[ECMP][SD]T)|:\d\d ?[+-]\d\d:?\d\d)\b/i;
const LONGEST = 80;
const DAY_MS = 86_400_000;
/** Chrome counts from 1601, and spreadsheets from the end of 1899. */
const [CHROME_EPOCH, SHEET_EPOCH] = [Date.UTC(1601, 0, 1), Date.UTC(1899, 11, 30)];
const LATEST = Date.UTC(2200, 0, 1);

/** Rewrites every date as ISO 8601, and returns a warning if some cannot be read. A time with no zone is in UTC. */
export function settleDates(name: string, entries: Bookmark[], given?: DateOrder): string[] {
  const order = given ?? orderOf(name, entries.flatMap(({ added }) => added ?? []));
  const unread: string[] = [];
  for (const entry of entries) {
    const added = isoDate(entry.added, order);
    if (entry.added && !added && !NO_DATE.test(entry.added)) unread.push(entry.added);
    entry.added = added;
    entry.published &&= isoDate(entry.published, order);
    for (const passage of entry.highlights ?? []) passage.added = isoDate(passage.added, order);
  }
  if (unread.length === 0) return [];
  const example = `"${unread[0].slice(0, LONGEST)}"`;
  return [`Dates that cannot be read, such as ${example}, were replaced by today's (${unread.length} in ${name}).`];
}

/** One date with a number above 12 settles the order for the whole file. */
function orderOf(name: string, dates: string[]): DateOrder {
  const parts = dates.map((date) => NUMBERS.exec(date)).filter((match) => match !== null)
    .filter(([date, first]) => first.length < 3 && !COUNT.test(date));
  const dayFirst = parts.some(([, first, separator]) => Number(first) > 12 || separator === ".");
  const monthFirst = parts.some(([, , , second]) => Number(second) > 12);
  if (dayFirst !== monthFirst) return dayFirst ? "dmy" : "mdy";
  const doubtful = parts.find(([, first, , second]) => Number(first) !== Number(second));
  if (!doubtful) return "dmy";
  throw new TascaError(
    "invalid_input",
    `${name} has dates such as "${doubtful[0]}", where the day or the month could come first. ` +
      "Choose the order of dates: --date-order dmy or mdy.",
  );
}

function isoDate(text: string | undefined, order: DateOrder): string | undefined {
  const time = text && text.length <= LONGEST ? timeOf(text, order) : NaN;
  return time > 0 && time < LATEST ? new Date(time).toISOString() : undefined;
}

function timeOf(text: string, order: DateOrder): number {
  const compact = COMPACT.exec(text);
  if (compact) {
    return Date.parse(`${compact.slice(1, 4).join("-")}T${compact.slice(4).map((n) => n ?? "00").join(":")}Z`);
  }
  if (COUNT.test(text)) {
    return countedTime(Number((PLAIN_COUNT.test(text) ? text : text.replace(THOUSANDS, "")).replace(",", ".")));
  }
  const numbers = NUMBERS.exec(text);
  if (numbers) return writtenTime(numbers, order);
  return MONTH_NAME.test(text) && DAY_AND_YEAR.test(text) ? Date.parse(ZONE.test(text) ? text : `${text} UTC`) : NaN;
}

/** The size of the number tells its unit. */
function countedTime(count: number): number {
  if (count < 20_000) return NaN;
  if (count < 100_000) return SHEET_EPOCH + Math.round(count * DAY_MS);
  if (count < 1e11) return count * 1000;
  if (count < 1e14) return count;
  if (count < 1e16) return count / 1000;
  return count < 1e17 ? CHROME_EPOCH + count / 1000 : count / 1e6;
}

function writtenTime([, first, , second, third, rest]: string[], order: DateOrder): number {
  const [year, month, day] =
    (first.length > 2 ? [first, second, third] : order === "dmy" ? [third, second, first] : [third, first, second])
      .map(Number);
  const clock = CLOCK.exec(rest);
  const date = new Date(Date.UTC(year < 70 ? year + 2000 : year, month - 1, day));
  if (!clock || date.getUTCMonth() !== month - 1) return NaN;
  const [, hours = "0", minutes = "0", seconds = "0", fraction = "0", half, zoneHours = "+0", zoneMinutes = "0"] =
    clock;
  const hour = half ? Number(hours) % 12 + (half.toLowerCase() === "pm" ? 12 : 0) : Number(hours);
  const zone = Number(zoneHours) * 60 + Number(zoneHours[0] + zoneMinutes);
  return date.setUTCHours(hour, Number(minutes) - zone, Number(seconds), Number(fraction.padEnd(3, "0").slice(0, 3)));
}
