import type { Selection } from "../../store/search/selection.ts";
import type { Pocket } from "../context.ts";
import { markerFor } from "./marks.ts";
import { fuse } from "./meaning/fuse.ts";
import type { Probe } from "./meaning/nearest.ts";
import type { Want } from "./query/wants.ts";
import { matchWords } from "./rank/match.ts";
import { narrowed } from "./rank/narrow.ts";
import { bestFirst, correctedQuery, TITLES_READ } from "./rank/order.ts";
import { openIndex } from "./rank/postings.ts";
import { scoreOf, type Scores } from "./rank/scores.ts";
import type { Marker } from "./text/snippet.ts";

interface Question {
  query: string;
  wants: Want[];
  /** What the filters pass. */
  selection: Selection;
  /** The query's meaning, if there is a model. */
  probe?: Probe;
}

/** All that a query's words found. */
export interface Answer {
  seqs: Uint32Array;
  /** The first `count`, best first. */
  best(count: number): number[];
  marker: Marker;
  corrected: string | null;
  notices: string[];
}

/** Each word costs a look-up, and a pasted page would hold up every other request. */
const MOST_WORDS = 48;

export function answerWords(pocket: Pocket, { query, wants, selection, probe }: Question): Answer {
  const narrow = (scores: Scores): Scores => narrowed(pocket, scores, selection);
  const typing = wants.at(-1)!.term.end === query.length;
  const match = matchWords(openIndex(pocket), wants.slice(0, MOST_WORDS), { typing, narrow });
  const byWords = bestFirst(pocket, match, TITLES_READ);
  const head = (probe ? fuse(pocket, byWords, probe, selection) : byWords).map(({ seq }) => seq);
  const rest = (count: number): number[] => {
    const shown = new Set(head);
    return bestFirst(pocket, match, count).map(({ seq }) => seq).filter((seq) => !shown.has(seq));
  };
  const byMeaningAlone = head.filter((seq) => !scoreOf(match.scores, seq));
  const seqs = new Uint32Array(byMeaningAlone.length + match.scores.seqs.length);
  seqs.set(byMeaningAlone);
  seqs.set(match.scores.seqs, byMeaningAlone.length);
  return {
    seqs,
    best: (count) =>
      (count > head.length && byWords.length === TITLES_READ ? head.concat(rest(count)) : head).slice(0, count),
    marker: markerFor(match.clauses),
    corrected: byWords.length ? correctedQuery(query, match.clauses, byWords[0].seq) : null,
    notices: wants.length > MOST_WORDS ? [`Only the first ${MOST_WORDS} words were searched for.`] : [],
  };
}
