import { AMOUNT } from "../words/recipes.ts";

const ISO_DURATION = /^P(?:0Y)?(?:0M)?(?:([\d.]{1,9})D)?T?(?:([\d.]{1,9})H)?(?:([\d.]{1,9})M)?(?:([\d.]{1,9})S)?$/i;
const HOURS = /(\d{1,3}(?:\.\d{1,2})?) ?(?:h|or[ae]|std|uur)/i;
const MINUTES = /(\d{1,4}) ?(?:m|$)/i;
const LETTER = /\p{L}/u;
const WHOLE_NUMBER = /\d{1,4}/;

/** `PT1H30M` or "1 hour 30 minutes" as minutes. Null for no time at all. */
export function minutesOf(duration: string | undefined): number | null {
  const text = duration?.trim() ?? "";
  const [days, hours, minutes, seconds] = text.match(ISO_DURATION)?.slice(1) ??
    ["", text.match(HOURS)?.[1], text.match(MINUTES)?.[1]];
  const total = Number(days ?? 0) * 1440 + Number(hours ?? 0) * 60 + Number(minutes ?? 0) + Number(seconds ?? 0) / 60;
  return Math.round(total) || null;
}

/** Whether a line gives an amount of something. A bare number does not. */
export function isMeasured(line: string): boolean {
  return AMOUNT.test(line) && LETTER.test(line);
}

/** The first number in a yield such as "4-6 servings". */
export function servingsOf(yields: string[]): number | null {
  return Number(yields.join(" ").match(WHOLE_NUMBER)?.[0]) || null;
}
