const INVISIBLE = /[\u00ad\u200b-\u200f\u2060\ufeff]|\ufe0f/g;
const KEYCAP = /(\d)\u20e3/g;
export const PICTOGRAPHS = /(?:(?![®©™])\p{Extended_Pictographic}|\p{Emoji_Modifier}|\p{Regional_Indicator})+/gu;
const VULGAR_FRACTION = /[¼-¾⅐-⅞]/g;
const RAISED_FRACTION = /[¹²³⁴⁵⁷]+[⁄/][₁-₉]+/g;
const FULL_WIDTH = /[！-～]/g;
const SPACED_SLASH = /(?<=\d) ?[⁄∕/] ?(?=\d)/g;
/** As in `1 000 g` or `1'250 ml`. After an ordinary space only a zero settles it: `2 400 g` may be two packs. */
const THOUSANDS_GAP = /(?<=(?<![\d.,/])[1-9]\d?)(?:['’\u2009\u202f](?=\d{3}(?!\d))|\s(?=0\d\d(?!\d)))/g;
const SPACES = /\s+/g;
/** A full stop directly before a digit is a decimal point, and a `%` may be a misread fraction. */
const BULLET = /^(?:[^\p{L}\p{N}(%#@"“'.$€£]|\.(?!\d)|#(?=[# ]))+/u;
const LIST_NUMBER = /^(?:\d{1,2}(?:\) ?|\. |\.(?=\p{L}))|\[[ x]?\] ?|[①-⑳] ?)/u;

/** One spelling for what can be typed in many ways: `1½` becomes `1 1/2`. Emoji go, bullets stay. */
export function normalise(line: string): string {
  const plain = (text: string): string => text.normalize("NFKC");
  return line.normalize("NFC")
    .replace(INVISIBLE, "")
    .replace(KEYCAP, "$1. ")
    .replace(PICTOGRAPHS, (_, at: number) => at === 0 ? "• " : " ")
    .replace(FULL_WIDTH, plain)
    .replace(VULGAR_FRACTION, (fraction) => ` ${plain(fraction)}`)
    .replace(RAISED_FRACTION, (fraction) => ` ${plain(fraction)}`)
    .replace(THOUSANDS_GAP, "")
    .replace(SPACES, " ")
    .replace(SPACED_SLASH, "/")
    .trim();
}

export function withoutBullet(text: string): string {
  return text.replace(LIST_NUMBER, "").replace(BULLET, "").replace(LIST_NUMBER, "");
}

export function tidy(line: string): string {
  return withoutBullet(normalise(line));
}

const MARKER = /^(?:\d\ufe0f?\u20e3|[^\p{L}\p{N}(%#@"“'.$€£?])+/u;

/** The line as it was written, less the bullet, emoji or list number in front. */
export function withoutMarker(line: string): string {
  return line.replace(MARKER, "").replace(LIST_NUMBER, "").trim() || line;
}
