import { FACT_WORDS, FIELD_LABELS, GENRES, INTERFACE_WORDS, STUDIOS } from "./words/list_apps.ts";
import { CONNECTORS, EVERYDAY_WORDS, PARTICLES } from "./words/speech.ts";

const LONGEST_TITLE_WORDS = 20;
const LETTERS = /\p{L}+(?:['’]\p{L}+)?/gu;
const ACCENTS = /[\u0300-\u036f]/g;
const STARTS_SMALL = /^[^\p{L}\p{N}]*\p{Ll}/u;
const CAPITAL = /\p{Lu}/u;
const SMALL = /\p{Ll}/u;
const JAPANESE = /[\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Han}]{2}/u;
const ROMAJI_WORD = /^(?:(?:[kgsztdnhbpmrfjw]y?|[sc]h|ts|y)?[aiueo]|n(?![aiueoy])|([kstp])(?=\1)|t(?=ch))+$/;
const ADDRESS_OR_HANDLE = /[@#_=]\w|:\/\/|\w\.(?:com|org|net|io|it|co)\b/i;
const SEQUEL_MARK =
  /^\(?(?:the )?(?:(?:season|stagione|part|parte|cour|s) ?\d{1,2}|(?:\d(?:st|nd|rd|th)|second|third|final) season|(?:seconda|terza) stagione|the movie|il film)(?: part ?\d)?\)?$/i;
/** Well-known titles that are spelt with nothing but a list app's own words. */
const INTERFACE_LOOKALIKES = /^(?:k-on!{0,2}|91 days|school days|special a)$/i;
const TWO_DIGITS = /^\d\d$/;
const CREDIT =
  /^\P{L}{0,4}(?:song|music|audio|ost|op|ed|opening|ending|characters?|artist|author|studio|canzone|sigla|personaggio) ?:/iu;
const OPEN_END = /[:\-–&]$/;

/** The words of `text` in lower case, without numbers. */
export function lettersOf(text: string): string[] {
  return text.toLowerCase().replaceAll("’", "'").match(LETTERS) ?? [];
}

export function isInterfaceWord(word: string): boolean {
  const plain = word.normalize("NFD").replace(ACCENTS, "");
  return [INTERFACE_WORDS, FACT_WORDS, GENRES, STUDIOS, FIELD_LABELS].some((words) => words.has(plain));
}

/** A button, tab, heading, genre, date or number. */
export function isInterface(text: string): boolean {
  if (INTERFACE_LOOKALIKES.test(text)) return false;
  return lettersOf(text).every((word) => word.length === 1 && word < "~" || isInterfaceWord(word));
}

export function isEveryday(text: string): boolean {
  return !INTERFACE_LOOKALIKES.test(text) &&
    lettersOf(text).every((word) => EVERYDAY_WORDS.has(word) || isInterfaceWord(word));
}

/** Such as "Season 2" or "The Movie": not a title, but the end of one. */
export function isSequelMark(text: string): boolean {
  return SEQUEL_MARK.test(text);
}

export function isAllCapitals(text: string): boolean {
  return CAPITAL.test(text) && !SMALL.test(text);
}

export function isJapanese(text: string): boolean {
  return JAPANESE.test(text);
}

/** Such as "Yoru no Kurage": Japanese syllables around a particle. */
export function isRomaji(text: string): boolean {
  const words = lettersOf(text);
  return words.slice(1, -1).some((word) => PARTICLES.has(word)) && !isAllCapitals(text) &&
    words.filter((word) => ROMAJI_WORD.test(word)).length >= Math.max(3, words.length - 1);
}

/** Whether nearly every word but the connectors has a capital. */
export function isTitleCased(text: string): boolean {
  const words = text.split(" ").filter((word) => lettersOf(word).some((part) => !CONNECTORS.has(part)));
  return CAPITAL.test(text) && words.filter((word) => STARTS_SMALL.test(word)).length <= words.length / 4;
}

/** Of a title's length, and neither interface, talk nor an address. */
export function couldBeTitle(text: string): boolean {
  return text.split(" ").length <= LONGEST_TITLE_WORDS && !ADDRESS_OR_HANDLE.test(text) && !isInterface(text) &&
    (lettersOf(text).join("").length >= 3 || isJapanese(text));
}

/** Such as "86". Only a label or a list of titles can show that a number is one. */
export function isNumberTitle(text: string): boolean {
  return TWO_DIGITS.test(text);
}

/** The name of a song, a character or an artist follows. */
export function isCredit(text: string): boolean {
  return CREDIT.test(text);
}

export function looksLikeTitle(text: string): boolean {
  return couldBeTitle(text) && (isTitleCased(text) || isRomaji(text) || isJapanese(text));
}

/** Whether a line stops where no title can, so that it must go on below. */
export function dangles(text: string): boolean {
  return OPEN_END.test(text) || CONNECTORS.has(text.split(" ").at(-1)!.toLowerCase());
}
