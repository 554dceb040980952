import type { Clause } from "./clause.ts";
import { scoreOf } from "./scores.ts";

/** The query with each mistake replaced by the word that the best result has. Null if it has them as typed. */
export function correctedQuery(query: string, clauses: Clause[], best: number): string | null {
  const corrected = clauses.reduceRight((text, { want: { term, words }, literal, variants }) => {
    const meant = !scoreOf(literal, best) && variants.find(({ scores }) => scoreOf(scores, best) > 0);
    if (!meant || !meant.corrects) return text;
    return text.slice(0, term.start) + meant.words.join(words.length > 1 ? "-" : " ") + text.slice(term.end);
  }, query);
  return corrected === query ? null : corrected;
}
