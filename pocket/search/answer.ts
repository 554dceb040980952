import type { Selection } from "../../store/search/selection.ts";
import type { Pocket } from "../context.ts";
import { markerFor } from "./marks.ts";
import { fuse } from "./meaning/fuse.ts";
import type { Probe } from "./meaning/nearest.ts";
import type { Want } from "./query/wants.ts";
import { correctedQuery } from "./rank/correction.ts";
import { matchWords } from "./rank/match.ts";
import { narrowed } from "./rank/narrow.ts";
import { openIndex } from "./rank/postings.ts";
import { scoreOf, type Scores, topOf } from "./rank/scores.ts";
import { favouringTitles } from "./rank/titles.ts";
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
/** How many of the best matches are ranked by meaning too. It is the same for every page, so that pages agree. */
const FUSED = 200;

export function answerWords(pocket: Pocket, { query, wants, selection, probe }: Question): Answer {
  const narrow = (scores: Scores): Scores => narrowed(pocket, scores, selection);
  const typing = wants.at(-1)!.term.end === query.length;
  const index = openIndex(pocket);
  const match = matchWords(index, wants.slice(0, MOST_WORDS), { typing, narrow });
  const scores = favouringTitles(index, match.clauses, match.scores);
  const byWords = topOf(scores, probe ? FUSED : 1);
  const head = (probe ? fuse(pocket, byWords, probe, selection) : byWords).map(({ seq }) => seq);
  const byMeaningAlone = head.filter((seq) => !scoreOf(scores, seq));
  const seqs = new Uint32Array(byMeaningAlone.length + scores.seqs.length);
  seqs.set(byMeaningAlone);
  seqs.set(scores.seqs, byMeaningAlone.length);
  return {
    seqs,
    best: (count) => [...new Set([...head, ...topOf(scores, count).map(({ seq }) => seq)])].slice(0, count),
    marker: markerFor(match.clauses),
    corrected: byWords.length ? correctedQuery(query, match.clauses, byWords[0].seq) : null,
    notices: wants.length > MOST_WORDS ? [`Only the first ${MOST_WORDS} words were searched for.`] : [],
  };
}
