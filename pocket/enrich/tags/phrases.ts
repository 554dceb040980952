import { isStop, isUnspaced } from "../../search/text/tokens.ts";
import type { Material } from "../material.ts";
import { spellingKey } from "../text/spelling.ts";
import type { Term, Terms } from "../text/terms.ts";
import { chanceLevel, type Signal, sureness } from "./signals.ts";
import { topicNamed } from "./topics.ts";

export interface PhraseSignal extends Signal {
  /** It is in the title, and all through the text. */
  dominant: boolean;
}

const TITLE_WEIGHT = 2.5;
const WEAKEST_MENTION = 0.42;
/** Having a tag for something shows an interest in it. */
const KNOWN_WEIGHT = 1.3;
const MOST_MENTIONS = 150;
const MOST_PHRASES = 2;
/** Neither is sure enough to be applied by default. An everyday word is the likeliest to be junk. */
const SUREST = { phrase: 0.68, word: 0.55 };
const LETTERS = { fewest: 3, most: 40 };
const DOMINANT = { evidence: 1.6, count: 3 };
const VERB_OR_ADVERB: Record<string, RegExp> = {
  en: /(?:[^e]ed|[^ip]ly|ful|ous|ive|able|ical|onal)$/,
  it: /(?:mente|[aei]re|[ae]ndo|[aiu]t[oi]|iamo|[ao]no)$/,
};
const STARTS_WITH_DIGIT = /^\d/;

function evidenceOf({ count, inTitle }: Term, terms: Terms): number {
  return (Math.sqrt(count) + (inTitle ? TITLE_WEIGHT : 0)) / (2 * chanceLevel(terms));
}

/** What the text dwells on, in case the person has a tag for it. None of these makes a new tag. */
export function mentionSignals(terms: Terms): Signal[] {
  return [...terms.byKey.values()]
    .filter((term) => term.plainWords < term.words.length && evidenceOf(term, terms) >= WEAKEST_MENTION)
    .map((term) => ({ term, evidence: evidenceOf(term, terms) }))
    .sort((a, b) => b.evidence - a.evidence || a.term.words.length - b.term.words.length).slice(0, MOST_MENTIONS)
    .map(({ term, evidence }) => ({ name: term.written, confidence: 0, ifKnown: sureness(KNOWN_WEIGHT * evidence) }));
}

/** Names and phrases that the text keeps coming back to, the strongest first. */
export function phraseSignals({ language, credits }: Material, terms: Terms): PhraseSignal[] {
  const credited = credits.map(spellingKey);
  const candidates = [...terms.byKey.values()]
    .filter((term) => couldBeSubject(term, language) && !credited.some((credit) => credit.includes(term.key)));
  const ranked = candidates.filter(({ inTitle, count }) => inTitle || count >= 2 * chanceLevel(terms)).map((term) => {
    const full = fullForm(term, candidates);
    const isWord = full.words.length === 1 && !isName(full);
    const evidence = evidenceOf(term, terms) * (isWord ? 0.6 : 1) * (term.inTitle ? 1 : 0.75);
    return { term: full, evidence, surest: isWord ? SUREST.word : SUREST.phrase };
  }).sort((a, b) => b.evidence - a.evidence);
  const picked: typeof ranked = [];
  for (const next of ranked) {
    if (picked.length === MOST_PHRASES) break;
    if (!picked.some(({ term }) => term.words.some((word) => next.term.words.includes(word)))) picked.push(next);
  }
  // A topic's name is left to the topic, which weighs its other meanings.
  return picked.filter(({ term }) => !topicNamed(term.key)).map(({ term, evidence, surest }) => ({
    name: term.written.toLowerCase(),
    confidence: Math.min(surest, sureness(evidence)),
    dominant: term.inTitle && term.count >= DOMINANT.count && evidenceOf(term, terms) >= DOMINANT.evidence,
  }));
}

function isName({ capitalised, lowercase }: Term): boolean {
  return capitalised > 2 * lowercase;
}

function couldBeSubject(term: Term, language: string | null): boolean {
  const { words, count, inTitle, plainWords, key, fragment } = term;
  if (count < (inTitle ? 1 : 2) || fragment || key.length < LETTERS.fewest || key.length > LETTERS.most) return false;
  if (isUnspaced(key) || STARTS_WITH_DIGIT.test(key) || words.some((word) => word.length < 2)) return false;
  // "New York" has an everyday word in it.
  if (isName(term)) return plainWords === 0 || (count > 1 && words.length > 1 && !words.some(isStop));
  // Without a language's word lists, its everyday words cannot be told from subjects.
  if (plainWords > 0 || (language !== "en" && language !== "it")) return false;
  const isRepeated = words.length > 1 ? count >= (inTitle ? 1 : 3) : inTitle && count >= 2;
  return isRepeated && !VERB_OR_ADVERB[language].test(words.at(-1)!);
}

/** "Lovelace" is "Ada Lovelace", and "starter" is "sourdough starter", if that is how it mostly comes. */
function fullForm(term: Term, candidates: Term[]): Term {
  const phrase = ` ${term.words.join(" ")} `;
  return candidates.filter((longer) =>
    longer.words.length > term.words.length && longer.count >= (longer.inTitle ? 0.3 : 0.5) * term.count &&
    ` ${longer.words.join(" ")} `.includes(phrase)
  ).sort((a, b) => b.count - a.count || b.words.length - a.words.length)[0] ?? term;
}
