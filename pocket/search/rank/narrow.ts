import type { Scope } from "../../../store/scope.ts";
import { FEW, type Selection, selectSeqs } from "../../../store/search/selection.ts";
import { type Scores, within, without } from "./scores.ts";

export const OUTSIDE_TRASH: Selection = { trashed: false, conditions: [] };

/** The scores of the selected items. */
export function narrowed(scope: Scope, scores: Scores, selection: Selection): Scores {
  if (scores.seqs.length <= FEW) return within(scores, selectSeqs(scope, { ...selection, among: [...scores.seqs] }));
  if (selection.trashed || selection.conditions.length) return within(scores, selectSeqs(scope, selection));
  // The trash is short, so leaving it out is quicker than listing everything else.
  return without(scores, selectSeqs(scope, { trashed: true, conditions: [] }));
}
