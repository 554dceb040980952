import { isUnspaced, tokensOf } from "../../search/text/tokens.ts";
import { isPlain } from "./plain.ts";
import { singular } from "./spelling.ts";

/** A word or short phrase of a text. */
export interface Term {
  /** Its spelling key. */
  key: string;
  written: string;
  words: string[];
  /** In the body. */
  count: number;
  inTitle: boolean;
  /** How many of its words say nothing by themselves. */
  plainWords: number;
  /** How often it has capitals where no sentence starts, and how often it has none. */
  capitalised: number;
  lowercase: number;
  /** It was first seen as part of a longer word: the `tron` of `e-tron`. */
  fragment: boolean;
}

export interface Terms {
  byKey: Map<string, Term>;
  /** How many words were read. */
  length: number;
}

/** The start of a text says what it is about. */
const CHARACTERS_READ = 10_000;
const WORDS_READ = 1600;
const LONGEST_PHRASE = 3;
const LONGEST_UNSPACED = 6;
const ADDRESS_OR_HANDLE = /https?:\/\/\S+|@[\w.]+/g;
/** What may stand between the words of one phrase: `machine-learning`, `node.js`. */
const JOINS = new Set(["", " ", "-", ".", "\u00a0"]);
const INSIDE_WORD = new Set(["-", "_"]);
const CAPITAL = /\p{Lu}/u;
const INITIALS = /^[A-Z]{2}$/;
const INSIDE_SENTENCE = /^[,;'’]?[ \u00a0]?\(?$/;

export function termsOf(title: string, text: string, language: string | null): Terms {
  const byKey = new Map<string, Term>();
  let length = 0;
  for (const [raw, inTitle] of [[title, true], [text, false]] as const) {
    const passage = raw.slice(0, CHARACTERS_READ).replace(ADDRESS_OR_HANDLE, " | ");
    let run: { word: string; start: number; plain: boolean; capital: boolean; opens: boolean }[] = [];
    let previousEnd = -1;
    for (const { word, start, end } of tokensOf(passage, (word) => word)) {
      const gap = previousEnd < 0 ? "\n" : passage.slice(previousEnd, start);
      const written = passage.slice(start, end);
      // "AI" is a subject even in Italian, where "ai" is grammar.
      const plain = isPlain(word, INITIALS.test(written) ? "en" : language);
      const earlier = JOINS.has(gap) ? run.slice(1 - (isUnspaced(word) ? LONGEST_UNSPACED : LONGEST_PHRASE)) : [];
      run = [...earlier, { word, start, plain, capital: CAPITAL.test(written), opens: !INSIDE_SENTENCE.test(gap) }];
      previousEnd = end;
      if (++length > WORDS_READ) break;
      for (let first = 0; first < run.length; first++) {
        const phrase = run.slice(first);
        const plainWords = phrase.filter(({ plain }) => plain).length;
        if (plainWords === phrase.length && phrase.length !== 2) continue;
        const words = phrase.map(({ word }) => word);
        const key = singular(words.join(""));
        let term = byKey.get(key);
        if (!term) {
          const written = passage.slice(phrase[0].start, end);
          const fragment = INSIDE_WORD.has(passage[phrase[0].start - 1]) || INSIDE_WORD.has(passage[end]);
          term = { key, written, words, count: 0, inTitle, plainWords, capitalised: 0, lowercase: 0, fragment };
          byKey.set(key, term);
        }
        if (inTitle) continue;
        term.count++;
        if (!phrase.every(({ capital }) => capital)) term.lowercase++;
        else if (!phrase[0].opens || phrase.length > 1) term.capitalised++;
      }
    }
  }
  return { byKey, length };
}
