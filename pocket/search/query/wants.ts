import { isStop, stemOf, wordsOf } from "../text/tokens.ts";
import type { Term } from "./parse.ts";

/** A term as the index sees it. One with several words, such as `node.js` or `東京`, is a phrase. */
export interface Want {
  term: Term;
  words: string[];
  stems: string[];
  /** It ends in `*`, so its last word may go on. */
  open: boolean;
}

/** The terms that hold a word. */
export function wantsOf(terms: Term[]): Want[] {
  return terms.map((term) => wantOf(term, wordsOf(term.text))).filter(({ words }) => words.length);
}

export function wantOf(term: Term, words: string[]): Want {
  return { term, words, stems: words.map(stemOf), open: !term.quoted && term.text.endsWith("*") };
}

/** Stop words count only when there is nothing else. */
export function tellingWants(wants: Want[]): Want[] {
  const telling = wants.filter(({ term, stems, open }) => term.quoted || open || !stems.every(isStop));
  return telling.length ? telling : wants;
}
