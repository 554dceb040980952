import { CHROME_PHRASES, CONTROL_PHRASES, PLATFORM_SIGNS } from "./phrases.ts";

const COUNT = String.raw`\d[\d.,]{0,11}(?:k|m|b|mln|mila)?`;
const SPANS = "(?:second|sec|minute|min|hour|hr|day|week|month|year)s?";
const ITALIAN_SPANS = "(?:second[oi]|minut[oi]|min|or[ae]|h|giorn[oi]|g|settiman[ae]|sett|mes[ei]|ann[oi])";
/** Without "ago", `20 m`, `2 h` and `100 g` may belong to a recipe, so the short forms count only beside a handle. */
const AGE = String.raw`(?:\d{1,2}|an?)(?:${SPANS}|[smhdwy]|mo)ago|(?:\d{1,2}|una?)${ITALIAN_SPANS}fa|justnow|adesso`;
const SLOTS: Record<string, string> = {
  N: COUNT,
  AGE: `(?:${AGE})`,
  DATE: String.raw`\d{1,4}[/-]\d{1,2}(?:[/-]\d{1,4})?`,
  HANDLE: String.raw`@?[\w.-]{2,30}`,
  "…": ".{0,80}",
};
const SLOT = /HANDLE|DATE|AGE|N|…/g;
const ACCENTS_AND_SPACES = /[\p{M}\s]/gu;
const SEPARATOR = /[·•|]/;
/** Icons beside a label come out of OCR as symbols or as a stray ideograph. */
const ICONS = /^[^a-z0-9@#]{1,6}|[^a-z0-9?!:]{1,6}$/g;
const SONG_CREDIT = /^[♫♪♬].{0,60}[·•-]|[·•] ?(?:original (?:audio|sound)|(?:audio|suono) originale)$/i;
const LONGEST_CHROME = 120;

/** OCR loses and invents spaces, so phrases and lines are both compared without them. */
function anyOf(phrases: string[], repeat = ""): RegExp {
  const sources = phrases.map((phrase) => phrase.replaceAll(" ", "").replace(SLOT, (slot) => SLOTS[slot]));
  return new RegExp(`^(?:${sources.join("|")})${repeat}$`);
}

const CHROME = anyOf(CHROME_PHRASES);
/** Buttons and counts often stand in a row, as in "12 Reposts 3 Quotes 98 Likes". */
const CHROME_OR_CONTROLS = anyOf([...CHROME_PHRASES, ...CONTROL_PHRASES], "{1,4}");
const SIGNS = Object.entries(PLATFORM_SIGNS).map(([name, phrases]) => ({ name, pattern: anyOf(phrases) }));

function partsOf(text: string): string[] {
  if (text.length > LONGEST_CHROME) return [];
  const plain = text.normalize("NFKD").replace(ACCENTS_AND_SPACES, "").toLowerCase().replaceAll("’", "'");
  return plain.split(SEPARATOR).map((part) => part.replace(ICONS, "")).filter(Boolean);
}

/** Whether the whole line is the app's wording rather than the author's. Buttons stay in text that is `authored`. */
export function isChromeWording(text: string, authored: boolean): boolean {
  if (text.length <= LONGEST_CHROME && SONG_CREDIT.test(text)) return true;
  const parts = partsOf(text);
  return parts.length > 0 && parts.every((part) => (authored ? CHROME : CHROME_OR_CONTROLS).test(part));
}

/** The app whose wording these lines show most. */
export function platformOf(texts: string[]): string | null {
  const parts = texts.flatMap(partsOf);
  const votes = SIGNS.map(({ name, pattern }) => ({ name, count: parts.filter((part) => pattern.test(part)).length }));
  const best = votes.reduce((a, b) => (b.count > a.count ? b : a));
  return best.count ? best.name : null;
}

/** Whether people go by handles in this app. */
export function isSocial(platform: string | null): boolean {
  return platform !== null && platform !== "browser";
}
