import { wordsOf } from "../../search/text/tokens.ts";
import { GRAMMAR_WORDS, SCRIPTS } from "../words/languages.ts";

const CHARACTERS_READ = 3000;
const LETTER = /\p{L}/gu;
const ADDRESS = /https?:\/\/\S+/g;
/** Prose is a third grammar words. Far fewer are chance matches with a language that is not listed. */
const LEAST_SHARE = 0.12;
const FEWEST_DIFFERENT = 3;
const LEAD = 1.2;

/** The ISO 639-1 code of a text's language, or null when the text does not make it plain. */
export function detectLanguage(text: string): string | null {
  const sample = text.slice(0, CHARACTERS_READ).replace(ADDRESS, " ");
  const count = (pattern: RegExp): number => sample.match(pattern)?.length ?? 0;
  const letters = count(LETTER);
  const script = SCRIPTS.find(([, pattern, share]) => count(pattern) > Math.max(1, share * letters));
  if (script) return script[0];
  const words = wordsOf(sample);
  const [best, second] = Object.entries(GRAMMAR_WORDS)
    .map(([language, grammar]) => ({ language, hits: words.filter((word) => grammar.has(word)) }))
    .sort((a, b) => b.hits.length - a.hits.length);
  const isPlain = new Set(best.hits).size >= FEWEST_DIFFERENT && best.hits.length >= LEAST_SHARE * words.length &&
    best.hits.length >= LEAD * second.hits.length;
  return isPlain ? best.language : null;
}
