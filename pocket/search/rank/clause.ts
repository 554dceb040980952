import { countWith } from "../../../store/search/postings.ts";
import { wordsStarting } from "../../../store/search/words.ts";
import type { Want } from "../query/wants.ts";
import { isStop, isUnspaced, stemOf } from "../text/tokens.ts";
import { rarity, strengths } from "./bm25.ts";
import { rowsOf } from "./exact.ts";
import { type Index, postingsIn, postingsOf } from "./postings.ts";
import { bestOf, scaled, type Scores } from "./scores.ts";
import { oneSlipFrom, splitsOf, twoSlipsFrom } from "./spelling.ts";

/** Another way to read what was typed. */
export interface Variant {
  words: string[];
  stems: string[];
  scores: Scores;
  /** It takes what was typed for a mistake, and not for a beginning. */
  corrects: boolean;
}

/** One term of a query, with the items that answer to it. */
export interface Clause {
  want: Want;
  scores: Scores;
  /** The items that have it as typed. */
  literal: Scores;
  variants: Variant[];
}

const MOST_COMPLETIONS = 60;
const MOST_CORRECTIONS = 8;
/** Variants are added, likeliest first, until they hold this many items between them. */
const VARIANT_BUDGET = 30_000;
/** A guess counts for less than the word itself, and a less likely guess for less again. */
const [GUESS, LESSER_GUESS] = [0.6, 0.85];

export function literalClause(index: Index, want: Want): Clause {
  const postings = want.open ? postingsIn(index, want.stems, rowsOf(index, want)) : postingsOf(index, want.stems);
  const literal = strengths(index, postings, rarity(index, postings.seqs.length));
  return { want, scores: literal, literal, variants: [] };
}

/** The clause, also met by words that start with its last one. */
export function completed(index: Index, clause: Clause): Clause {
  const { words, open } = clause.want;
  const last = words.at(-1)!;
  if (open || isUnspaced(last)) return clause;
  const endings = wordsStarting(index, last, words.length > 1 ? MOST_CORRECTIONS : MOST_COMPLETIONS)
    .filter((word) => !isStop(word));
  return widened(index, clause, endings.map((word) => [...words.slice(0, -1), word]), false);
}

/** The clause, also met by words that are one slip from it. */
export function respelt(index: Index, clause: Clause): Clause {
  const { words } = clause.want;
  const guesses = words.length > MOST_CORRECTIONS
    ? []
    : words.flatMap((word, at) =>
      oneSlipFrom(index, word).slice(0, MOST_CORRECTIONS).map((known) => words.with(at, known))
    );
  return widened(index, clause, guesses, true);
}

/** The clause, met by what may have been meant if no item has it: a beginning, a slip, a lost space, two slips. */
export function repaired(index: Index, clause: Clause): Clause {
  const { words, open } = clause.want;
  const [word] = words;
  const single = words.length === 1;
  const known = (stem: string): boolean => countWith(index, { stems: [stem] }, 1) > 0;
  const respaced = (): string[][] =>
    single ? splitsOf(word).filter((pair) => pair.map(stemOf).every(known)) : [[words.join("")]];
  const attempts = [
    (): Clause => words.at(-1)!.length > 2 ? completed(index, clause) : clause,
    (): Clause => respelt(index, clause),
    (): Clause => widened(index, clause, respaced(), true),
    (): Clause => widened(index, clause, single ? twoSlipsFrom(index, word).map((near) => [near]) : [], true),
  ];
  if (open || clause.scores.seqs.length) return clause;
  return attempts.values().map((attempt) => attempt()).find(({ scores }) => scores.seqs.length) ?? clause;
}

function widened(index: Index, clause: Clause, guesses: string[][], corrects: boolean): Clause {
  const tried = new Set([clause.want, ...clause.variants].map(({ stems }) => stems.join(" ")));
  const variants: Variant[] = [];
  let held = clause.scores.seqs.length;
  for (const words of guesses) {
    const stems = words.map(stemOf);
    if (held >= VARIANT_BUDGET) break;
    if (tried.has(stems.join(" "))) continue;
    tried.add(stems.join(" "));
    const scores = strengths(index, postingsOf(index, stems));
    held += scores.seqs.length;
    if (scores.seqs.length) variants.push({ words, stems, scores, corrects });
  }
  const commonest = Math.max(...variants.map(({ scores }) => scores.seqs.length));
  const guessed = bestOf(
    variants.map(({ scores }) => scores.seqs.length < commonest ? scaled(scores, LESSER_GUESS) : scores),
  );
  // One rarity for all, or the oddest guess would rank first.
  const factor = rarity(index, Math.min(held, index.items)) * (clause.scores.seqs.length ? GUESS : 1);
  return {
    ...clause,
    scores: bestOf([clause.scores, scaled(guessed, factor)]),
    variants: [...clause.variants, ...variants],
  };
}
