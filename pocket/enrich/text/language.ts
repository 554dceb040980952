import { wordsOf } from "../../search/text/tokens.ts";
import { GRAMMAR_WORDS, SCRIPTS } from "../words/languages.ts";
import { PLAIN_ENGLISH, PLAIN_ITALIAN } from "../words/plain_words.ts";

const CHARACTERS_READ = 2000;
const LETTER = /\p{L}/gu;
const ADDRESS = /https?:\/\/\S+/g;
/** Prose is a third grammar words. Far fewer are chance matches with a language that is not listed. */
const LEAST_SHARE = 0.12;
const FEWEST_DIFFERENT = 3;
/** Lists and captions have little grammar. Longer word lists tell more, but favour their own languages. */
const WIDER_LISTS = {
  ...GRAMMAR_WORDS,
  en: GRAMMAR_WORDS.en.union(PLAIN_ENGLISH),
  it: GRAMMAR_WORDS.it.union(PLAIN_ITALIAN),
};

/** The ISO 639-1 code of a text's language, or null when the text does not make it plain. */
export function detectLanguage(text: string): string | null {
  const sample = text.slice(0, CHARACTERS_READ).replace(ADDRESS, " ");
  const count = (pattern: RegExp): number => sample.match(pattern)?.length ?? 0;
  const letters = count(LETTER);
  const script = SCRIPTS.find(([, pattern, share]) => count(pattern) > Math.max(1, share * letters));
  if (script) return script[0];
  const words = wordsOf(sample).filter((word) => Number.isNaN(Number(word)));
  return leader(words, GRAMMAR_WORDS, 1.2) ?? leader(words, WIDER_LISTS, 2);
}

/** The language whose list has `lead` times as many of the words as any other. */
function leader(words: string[], lists: Record<string, ReadonlySet<string>>, lead: number): string | null {
  const [best, second] = Object.entries(lists)
    .map(([language, list]) => ({ language, hits: words.filter((word) => list.has(word)) }))
    .sort((a, b) => b.hits.length - a.hits.length);
  const isClear = new Set(best.hits).size >= FEWEST_DIFFERENT && best.hits.length >= LEAST_SHARE * words.length &&
    best.hits.length >= lead * second.hits.length;
  return isClear ? best.language : null;
}
