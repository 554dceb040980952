import type { Scope } from "../../../store/scope.ts";
import { labelsOf } from "../../../store/search/sources.ts";
import { isStop, stemsOf } from "../text/tokens.ts";
import type { Clause } from "./clause.ts";
import type { Match } from "./match.ts";
import { byScore, type Ranked, scoreOf, topOf } from "./scores.ts";

/** How many of the best matches have their titles read. It is the same for every page, so that pages agree. */
export const TITLES_READ = 200;
/** The most that a title can add to a score, as a share of it. */
const TITLE_BONUS = 1.5;

/** The best `count` matches. An item moves up as far as the query is its title, which BM25 alone cannot see. */
export function bestFirst(scope: Scope, { clauses, scores }: Match, count: number, titles = TITLES_READ): Ranked[] {
  const ranked = topOf(scores, Math.max(count, titles));
  const head = new Map(ranked.slice(0, titles).map(({ seq, score }) => [seq, score]));
  const readings = clauses.map(({ want, variants }) => [want, ...variants].map(({ stems }) => stems));
  const raised = labelsOf(scope, [...head.keys()]).map(({ seq, title }) => ({
    seq,
    score: head.get(seq)! * (1 + TITLE_BONUS * likeness(stemsOf(title), readings) ** 3),
  }));
  return [...raised.sort(byScore), ...ranked.slice(titles)].slice(0, count);
}

/** From 0 to 1: the share of the clauses that a title meets, lessened by the words of it that none asks for. */
function likeness(title: string[], readings: string[][][]): number {
  const line = ` ${title.join(" ")} `;
  const met = readings.flatMap((ways) => ways.filter((stems) => line.includes(` ${stems.join(" ")} `)).slice(0, 1));
  const asked = new Set(met.flat());
  const telling = title.filter((stem) => asked.has(stem) || !isStop(stem));
  const covered = telling.filter((stem) => asked.has(stem)).length / Math.max(1, telling.length);
  return met.length / readings.length * (1 + covered) / 2;
}

/** The query with each mistake replaced by the word that the best result has. Null if it has them as typed. */
export function correctedQuery(query: string, clauses: Clause[], best: number): string | null {
  const corrected = clauses.reduceRight((text, { want: { term, words }, literal, variants }) => {
    const meant = !scoreOf(literal, best) && variants.find(({ scores }) => scoreOf(scores, best) > 0);
    if (!meant || !meant.corrects) return text;
    return text.slice(0, term.start) + meant.words.join(words.length > 1 ? "-" : " ") + text.slice(term.end);
  }, query);
  return corrected === query ? null : corrected;
}
