import { isStop } from "../../search/text/tokens.ts";
import { GRAMMAR_WORDS } from "../words/languages.ts";
import { APP_WORDS, PLAIN_ENGLISH, PLAIN_ITALIAN } from "../words/plain_words.ts";
import { singular } from "./spelling.ts";

const HAS_LETTER = /\p{L}/u;

/** Whether a folded word says nothing of what a text is about. */
export function isPlain(word: string, language: string | null): boolean {
  if (isStop(word) || !HAS_LETTER.test(word) || PLAIN_ENGLISH.has(word)) return true;
  const one = singular(word);
  if (PLAIN_ENGLISH.has(one) || APP_WORDS.has(one) || APP_WORDS.has(word)) return true;
  if (language === "en") return false;
  const other = language ?? "it";
  return (Object.hasOwn(GRAMMAR_WORDS, other) && GRAMMAR_WORDS[other].has(word)) ||
    (other === "it" && PLAIN_ITALIAN.has(word));
}
