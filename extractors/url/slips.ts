import { distance } from "fastest-levenshtein";
import { parse } from "tldts";
import { KNOWN_SITES } from "./words.ts";

const LOOK_ALIKES: [RegExp, string][] = [
  [/rn/g, "m"],
  [/vv/g, "w"],
  [/[i1|]/g, "l"],
  [/0/g, "o"],
  [/q/g, "g"],
  [/[-_]/g, ""],
];

/** The same for any two texts that differ only in characters that OCR confuses or loses. */
export function shapeOf(text: string): string {
  return LOOK_ALIKES.reduce((shape, [from, to]) => shape.replace(from, to), text.toLowerCase());
}

const LOOK_ALIKE_ENDING = /\.(?:al|lt|cm|om)$/;
const SITES_BY_SHAPE = new Map([...KNOWN_SITES].map((site) => [shapeOf(site), site]));

/** The well-known site that this host would be but for look-alike letters, as with `qithub.com`. */
export function siteMeantBy(host: string): { read: string; meant: string } | null {
  const read = host.split(".").slice(-2).join(".");
  const meant = SITES_BY_SHAPE.get(shapeOf(read));
  return meant && meant !== read ? { read, meant } : null;
}

/** Whether the host is one letter away from a well-known site or ending, as `githb.com` and `claude.al` are. */
export function nearlyKnown(host: string): boolean {
  if (LOOK_ALIKE_ENDING.test(host)) return true;
  const site = parse(host).domain ?? host;
  return !KNOWN_SITES.has(site) && site.length > 8 && [...KNOWN_SITES].some((known) => distance(known, site) === 1);
}

/** In most phone fonts I, l and 1 look alike, and so do O and 0. These are the places where the one read is unlikely. */
const UNLIKELY = [
  /[a-z]I(?![A-Z]|[mnstdcf])/,
  /^I[aeiou]/,
  /[A-Z]{2}l|[a-z][A-Z]l$|^[AU]l$/,
  /^l[b-df-hj-np-tv-xzA-Z]/,
  /[a-z][01]{1,2}[a-z]|^\d[a-z]{4}/i,
  /\d[oOlI]|[OI]\d|(?<![mqr])l\d/,
  /[a-z]O(?![a-zA-Z])/,
];
const HEXADECIMAL = /^[\da-f]+$/;
const CASE_CHANGE = /[a-z][A-Z]|\d[a-zA-Z]|[a-zA-Z]\d/g;
const CAMEL_WORDS = /^[a-z]*(?:[A-Z]{1,4}[a-z]{2,})*[A-Z]{0,4}\d{0,4}$/;
const SHORTENER = /^(?:https?:\/\/)?(?:bit\.ly|t\.co|goo\.gl|amzn\.to|youtu\.be|tinyurl\.com|discord\.gg)\/.*[A-Z\d]/;
/** A foreign letter, a stray mark, a doubled slash, or a last `l` that is more likely a slash. */
const ODD_CHARACTERS = /[^ -~]|['!*;]|[^:]\/\/|[bfghjknpvxyz\d]l$/;
const BETWEEN_WORDS = /%[\dA-F]{2}|[^A-Za-z\d]/;
const LONGEST_WORD = 40;

export function wordsOf(text: string): string[] {
  return text.split(BETWEEN_WORDS).filter(Boolean);
}

/** Whether the text holds letters that neither the engine nor the spelling can vouch for. */
export function mayHideSlip(text: string): boolean {
  if (ODD_CHARACTERS.test(text) || SHORTENER.test(text)) return true;
  return wordsOf(text).some((word) =>
    !HEXADECIMAL.test(word) && (isRandomCode(word) || UNLIKELY.some((pattern) => pattern.test(word)))
  );
}

/** An id such as `dQw4w9WgXcQ` has no spelling, and its c, s, w and x look the same in either case. */
function isRandomCode(word: string): boolean {
  if (word.length > LONGEST_WORD) return true;
  const changes = word.match(CASE_CHANGE)?.length ?? 0;
  return word.length >= 6 && changes >= 2 && !CAMEL_WORDS.test(word);
}
