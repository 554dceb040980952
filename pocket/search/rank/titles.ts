import { titleLengthOf } from "../../../store/search/tokens.ts";
import { isStop } from "../text/tokens.ts";
import type { Clause } from "./clause.ts";
import { type Index, postingsOf } from "./postings.ts";
import { bestOf, type Scores, sumOf, within } from "./scores.ts";

/** The most that a title can add to a score, as a share of it. */
const TITLE_BONUS = 1.5;

/** Raises each item as far as the query is its title, which BM25 alone cannot see. */
export function favouringTitles(index: Index, clauses: Clause[], scores: Scores): Scores {
  const shares = clauses.map(({ want, variants }) =>
    bestOf([want, ...variants].map(({ stems }) => shareOfTitles(index, stems)))
  );
  const covered = within(sumOf(shares), scores.seqs);
  const met = within(
    sumOf(shares.map(({ seqs }) => ({ seqs, values: new Float32Array(seqs.length).fill(1) }))),
    scores.seqs,
  );
  const { seqs, values } = within(scores, met.seqs);
  const raised = values.map((score, at) => score * titleFactor(met.values[at] / clauses.length, covered.values[at]));
  return bestOf([scores, { seqs, values: raised }]);
}

/** `met` is the share of the query that the title has, and `covered` the share of the title that the query has. */
export function titleFactor(met: number, covered: number): number {
  return 1 + TITLE_BONUS * (met * (1 + Math.min(1, covered)) / 2) ** 3;
}

/** How much of each title these words are. Stop words do not count, unless the title has nothing else. */
function shareOfTitles(index: Index, stems: string[]): Scores {
  const { seqs, sizes } = postingsOf(index, stems, "title");
  const telling = stems.filter((stem) => !isStop(stem)).length;
  const values = new Float32Array(sizes).map((size) => titleLengthOf(size) ? telling / titleLengthOf(size) : 1);
  return { seqs, values };
}
