import { tellingWants, type Want, wantOf } from "../query/wants.ts";
import { isStop, isUnspaced, wordsOf } from "../text/tokens.ts";
import { type Clause, completed, literalClause, repaired, respelt } from "./clause.ts";
import { type Index, postingsOf } from "./postings.ts";
import { atLeast, bestOf, commonTo, scaled, type Scores, sumOf, topOf, within } from "./scores.ts";

export interface Match {
  clauses: Clause[];
  scores: Scores;
}

export interface MatchOptions {
  /** The last word may be unfinished. */
  typing: boolean;
  /** Leaves out the items that the filters do not pass. */
  narrow(scores: Scores): Scores;
}

/** From this many words, a query is a description, and an item need not have them all. One fewer, if none has. */
export const LONG_QUERY = 4;
/** An item that lacks a word is kept if it scores this share of the best. */
const WEAKEST_SHARE = 0.3;
/** The most words that are suspected of being a slip although some item has them. */
const MOST_SUSPECTS = 3;
const LONGEST_SUSPECT_QUERY = 8;
const MOST_PIECES = 16;
/** What an item gains for having a short query's words in a row, stop words too: "vitamin a", "doctor who". */
export const IN_A_ROW = 1.4;
/** Finding a phrase means reading positions, which is slow among words that so many items have. */
const MOST_CHECKED_FOR_PHRASE = 20_000;

/** The items that answer to a query's words, forgiving what a person typing from memory gets wrong. */
export function matchWords(index: Index, wants: Want[], { typing, narrow }: MatchOptions): Match {
  const long = wants.length >= LONG_QUERY;
  const unfinished = typing ? wants.at(-1) : undefined;
  const found = tellingWants(wants).flatMap((want): Clause[] => {
    const literal = literalClause(index, want);
    if (want.term.quoted) return [literal];
    const goesOn = want === unfinished && (!literal.scores.seqs.length || (!long && want.words.at(-1)!.length > 1));
    const clause = repaired(index, goesOn ? completed(index, literal) : literal);
    if (clause.scores.seqs.length) return [clause];
    return piecesOf(want, long).map((piece) => literalClause(index, piece));
  });
  const clauses = withSlipMended(index, found);
  const lists = clauses.map(({ scores }) => scores);
  const complete = commonTo(lists);
  const words = Math.max(wants.length, clauses.length);
  if (words < LONG_QUERY - (complete.seqs.length ? 0 : 1)) {
    return { clauses, scores: favouringPhrase(index, wants, narrow(complete)) };
  }

  const phrases = clauses.filter(({ want }) => want.term.quoted);
  const partial = narrow(phrases.reduce((scores, phrase) => within(scores, phrase.scores.seqs), sumOf(lists)));
  const least = WEAKEST_SHARE * (topOf(partial, 1)[0]?.score ?? 0);
  return { clauses, scores: bestOf([atLeast(partial, least), within(partial, complete.seqs)]) };
}

function favouringPhrase(index: Index, wants: Want[], scores: Scores): Scores {
  const stems = wants.flatMap((want) => want.stems);
  if (wants.length < 2 || scores.seqs.length < 2 || scores.seqs.length > MOST_CHECKED_FOR_PHRASE) return scores;
  return bestOf([scores, scaled(within(scores, postingsOf(index, stems).seqs), IN_A_ROW)]);
}

/** The words of a term that no item has whole: a Chinese or Japanese sentence, or a compound in a long query. */
function piecesOf(want: Want, long: boolean): Want[] {
  const unspaced = want.words.some(isUnspaced);
  const pieces = (unspaced ? wordsOfSentence(want.term.text) : want.words.map((word) => [word]))
    .filter((words) => !words.every(isStop)).slice(0, MOST_PIECES);
  // What falls into single characters is a name that the dictionary lacks, and those are in every other text.
  const meaningful = unspaced ? pieces.some((words) => words.join("").length > 1) : long && pieces.length > 0;
  return meaningful ? pieces.map((words) => wantOf(want.term, words)) : [want];
}

function wordsOfSentence(sentence: string): string[][] {
  return Array.from(
    new Intl.Segmenter("zh", { granularity: "word" }).segment(sentence),
    ({ segment }) => wordsOf(segment),
  );
}

/** If no item has every word, one of the rarest may be a slip that happens to be a word too. */
function withSlipMended(index: Index, clauses: Clause[]): Clause[] {
  const meet = (all: Clause[]): boolean => commonTo(all.map(({ scores }) => scores)).seqs.length > 0;
  if (clauses.length < 2 || clauses.length > LONGEST_SUSPECT_QUERY || meet(clauses)) return clauses;
  const suspects = clauses.filter(({ want }) => !want.term.quoted && !want.open)
    .sort((a, b) => a.scores.seqs.length - b.scores.seqs.length)
    .filter((suspect) => meet(clauses.filter((clause) => clause !== suspect)));
  return suspects.slice(0, MOST_SUSPECTS).values()
    .map((suspect) => clauses.with(clauses.indexOf(suspect), respelt(index, suspect))).find(meet) ?? clauses;
}
