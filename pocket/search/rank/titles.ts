import { titleLengthOf } from "../../../store/search/tokens.ts";
import { isStop } from "../text/tokens.ts";
import type { Clause } from "./clause.ts";
import { type Index, postingsOf } from "./postings.ts";
import { bestOf, type Scores } from "./scores.ts";

/** The most that a title can add to a score, as a share of it. */
const TITLE_BONUS = 1.5;

/** Raises each item as far as the query is its title, which BM25 alone cannot see. */
export function favouringTitles(index: Index, clauses: Clause[], { seqs, values }: Scores): Scores {
  const met = new Uint16Array(seqs.length);
  const covered = new Float32Array(seqs.length);
  for (const { want, variants } of clauses) {
    const titles = bestOf([want, ...variants].map(({ stems }) => shareOfTitles(index, stems)));
    for (let at = 0, title = 0; at < seqs.length && title < titles.seqs.length;) {
      if (seqs[at] < titles.seqs[title]) at++;
      else if (seqs[at] > titles.seqs[title]) title++;
      else {
        met[at]++;
        covered[at++] += titles.values[title++];
      }
    }
  }
  const raised = values.slice();
  for (let at = 0; at < seqs.length; at++) {
    if (met[at]) raised[at] *= titleFactor(met[at] / clauses.length, covered[at]);
  }
  return { seqs, values: raised };
}

/** `met` is the share of the query that the title has, and `covered` the share of the title that the query has. */
export function titleFactor(met: number, covered: number): number {
  const likeness = met * (1 + Math.min(1, covered)) / 2;
  return 1 + TITLE_BONUS * likeness * likeness * likeness;
}

/** How much of each title these words are. Stop words do not count, unless the title has nothing else. */
function shareOfTitles(index: Index, stems: string[]): Scores {
  const { seqs, sizes } = postingsOf(index, stems, "title");
  const telling = stems.filter((stem) => !isStop(stem)).length;
  const values = new Float32Array(seqs.length);
  for (let at = 0; at < seqs.length; at++) {
    values[at] = titleLengthOf(sizes[at]) ? telling / titleLengthOf(sizes[at]) : 1;
  }
  return { seqs, values };
}
