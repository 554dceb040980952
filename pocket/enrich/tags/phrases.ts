import { isUnspaced } from "../../search/text/tokens.ts";
import type { Material } from "../material.ts";
import { spellingKey } from "../text/spelling.ts";
import type { Term, Terms } from "../text/terms.ts";
import { chanceLevel, type Signal, sureness } from "./signals.ts";
import { topicNamed } from "./topics.ts";

const TITLE_WEIGHT = 2.5;
const MOST_MENTIONS = 150;
const MOST_PHRASES = 3;
/** A phrase alone is never sure enough to be applied by default. */
const SUREST_PHRASE = 0.68;
const SHORTEST_WORD = 3;
const VERB_OR_ADVERB: Record<string, RegExp> = {
  en: /(?:[^e]ed|[^ip]ly|ful|ous|ive|able)$/,
  it: /(?:mente|[aei]re|[ae]ndo|[aiu]t[oi]|iamo|[ao]no)$/,
};
const STARTS_WITH_DIGIT = /^\d/;

function evidenceOf({ count, inTitle }: Term, terms: Terms): number {
  return (Math.sqrt(count) + (inTitle ? TITLE_WEIGHT : 0)) / (2 * chanceLevel(terms));
}

/** What the text dwells on, in case the person has a tag for it. None of these makes a new tag. */
export function mentionSignals(terms: Terms): Signal[] {
  return [...terms.byKey.values()].filter(({ plainWords, words }) => plainWords < words.length)
    .map((term) => ({ term, evidence: evidenceOf(term, terms) })).filter(({ evidence }) => evidence >= 0.42)
    .sort((a, b) => b.evidence - a.evidence || a.term.words.length - b.term.words.length).slice(0, MOST_MENTIONS)
    .map(({ term, evidence }) => ({ name: term.written, confidence: 0, ifKnown: sureness(evidence) }));
}

/** Names and phrases that the text keeps coming back to, the strongest first. */
export function phraseSignals({ language, credits }: Material, terms: Terms): Signal[] {
  const credited = credits.map(spellingKey);
  const candidates = [...terms.byKey.values()]
    .filter((term) => couldBeSubject(term, language) && !credited.some((credit) => credit.includes(term.key)));
  const ranked = candidates.map((term) => ({
    term: fullForm(term, candidates),
    evidence: evidenceOf(term, terms) * (isName(term) || term.words.length > 1 ? 1 : 0.7) * (term.inTitle ? 1 : 0.8),
  })).sort((a, b) => b.evidence - a.evidence);
  const picked: typeof ranked = [];
  for (const next of ranked) {
    if (picked.length === MOST_PHRASES) break;
    if (!picked.some(({ term }) => term.words.some((word) => next.term.words.includes(word)))) picked.push(next);
  }
  // A topic's name is left to the topic, which weighs its other meanings.
  return picked.filter(({ term }) => !topicNamed(term.key))
    .map(({ term, evidence }) => ({
      name: term.written.toLowerCase(),
      confidence: Math.min(SUREST_PHRASE, sureness(evidence)),
    }));
}

function isName({ capitalised, lowercase }: Term): boolean {
  return capitalised > 2 * lowercase;
}

function couldBeSubject(term: Term, language: string | null): boolean {
  const { words, count, inTitle, plainWords, key } = term;
  if (count < (inTitle ? 1 : 2) || key.length < SHORTEST_WORD || isUnspaced(key) || STARTS_WITH_DIGIT.test(key)) {
    return false;
  }
  if (plainWords > 0 || words.some((word) => word.length < 2)) return false;
  if (isName(term)) return true;
  // Without a language's word lists, its everyday words cannot be told from subjects.
  if (language !== "en" && language !== "it") return false;
  return count >= (inTitle ? 2 : 3) && !VERB_OR_ADVERB[language].test(words.at(-1)!);
}

/** "Lovelace" is "Ada Lovelace", and "starter" is "sourdough starter" if that is how it mostly comes. */
function fullForm(term: Term, candidates: Term[]): Term {
  const phrase = ` ${term.words.join(" ")} `;
  return candidates.filter((longer) =>
    longer.words.length > term.words.length && longer.count >= 0.5 * term.count &&
    ` ${longer.words.join(" ")} `.includes(phrase)
  ).sort((a, b) => b.count - a.count || b.words.length - a.words.length)[0] ?? term;
}
