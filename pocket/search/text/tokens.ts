import { stem } from "porter2";
import { STOP_WORDS } from "./stop_words.ts";

export interface Token {
  /** In lower case and without accents. */
  word: string;
  stem: string;
  start: number;
  end: number;
}

/**
 * Scripts that put no space between words, and Korean, which joins particles to them. Each character is a token, and
 * a word is looked up as a phrase, so a word of any length is found inside a sentence.
 */
const UNSPACED = "[[\\p{L}\\p{Nl}]&&[\\p{scx=Han}\\p{scx=Hiragana}\\p{scx=Katakana}\\p{sc=Hangul}\\p{sc=Thai}" +
  "\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}]]";
const LETTER = `[[\\p{L}\\p{N}]--${UNSPACED}]`;
/** Accents typed apart, half-width voicing marks and the parts of a Korean syllable belong to what they follow. */
const JOINER = "[\\p{M}\\uFF9E\\uFF9F\\u1160-\\u11FF\\u00AD]";
/** The ends of `c++` and `c#`. */
const SIGNS = "(?:(?:\\+\\+|#)(?![a-zA-Z]))?";
/** Plain words come first only because they are quicker to match. */
const TOKEN = new RegExp(
  `[a-zA-Z0-9]{1,64}(?=[ ,.\\n])|${UNSPACED}${JOINER}{0,4}|${LETTER}[${LETTER}${JOINER}]{0,63}${SIGNS}|` +
    `[\\p{Emoji_Presentation}\\u2600-\\u27BF]|(?<=${UNSPACED})[。、，！？；](?=\\s{0,2}${UNSPACED})`,
  "gv",
);
const STARTS_UNSPACED = new RegExp(`^${UNSPACED}`, "v");
const NOT_PLAIN = /[^a-z0-9]/;
/** Latin, Greek and Cyrillic accents, Hebrew and Arabic vowel points, and any ASCII that is not part of a token. */
const DROPPED = /[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]|[\ufe00-\ufe0f]|\u00ad|[^a-z0-9+#\P{ASCII}]/gu;
/** Letters that Unicode does not take apart, as they are typed without them. */
// deno-fmt-ignore
const PLAIN_FORMS: Record<string, string> = {
  ß: "ss", æ: "ae", œ: "oe", ø: "o", đ: "d", ð: "d", ł: "l", þ: "th", ı: "i", ς: "σ", "!": "。", "?": "。", ",": "、", ";": "、",
};
const HAS_PLAIN_FORM = new RegExp(`[${Object.keys(PLAIN_FORMS).join("")}]`, "g");
const STOP_STEMS = new Set(STOP_WORDS);

/** The words of a text, in lower case and without accents. */
export function wordsOf(text: string): string[] {
  return text.match(TOKEN)?.map(fold) ?? [];
}

export function stemsOf(text: string): string[] {
  return wordsOf(text).map(stemOf);
}

/** The words of a text with their places in it. */
export function* tokensOf(text: string, stemmer: (word: string) => string = stemOf): Generator<Token> {
  for (const { 0: written, index: start } of text.matchAll(TOKEN)) {
    const word = fold(written);
    yield { word, stem: stemmer(word), start, end: start + written.length };
  }
}

/** Stop words stay whole, so that "does" is not "doe". */
export function stemOf(word: string): string {
  return STOP_STEMS.has(word) ? word : stem(word);
}

/** Whether a stem is too common to say what a text is about. */
export function isStop(stem: string): boolean {
  return STOP_STEMS.has(stem);
}

export function isUnspaced(word: string): boolean {
  return word.charCodeAt(0) > 0x7f && STARTS_UNSPACED.test(word);
}

function fold(written: string): string {
  const lower = written.toLowerCase();
  if (!NOT_PLAIN.test(lower)) return lower;
  const parts = lower.normalize("NFKD").toLowerCase().replace(HAS_PLAIN_FORM, (letter) => PLAIN_FORMS[letter]);
  return parts.replace(DROPPED, "").normalize("NFC") || lower;
}
