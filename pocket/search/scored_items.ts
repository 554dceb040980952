import type { ItemSummary } from "../../model/item.ts";
import { summariesOf } from "../../store/items.ts";
import type { Scope } from "../../store/scope.ts";
import { labelsOf } from "../../store/search/sources.ts";
import type { Ranked } from "./rank/scores.ts";

/** The summaries of ranked items in the same order, each with all that its ranking says but the internal number. */
export function scoredItems<Entry extends Ranked>(scope: Scope, ranked: Entry[]): (ItemSummary & Omit<Entry, "seq">)[] {
  const bySeq = new Map(ranked.map(({ seq, ...rest }) => [seq, rest]));
  const byId = new Map(labelsOf(scope, [...bySeq.keys()]).map(({ id, seq }) => [id, bySeq.get(seq)!]));
  return summariesOf(scope, [...byId.keys()]).map((item) => ({ ...item, ...byId.get(item.id)! }));
}
