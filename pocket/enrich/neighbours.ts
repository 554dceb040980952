import type { Pocket } from "../context.ts";
import { similarItems } from "../related/similar.ts";

const NEIGHBOURS = 8;
/** Counts against every label, so that one faint neighbour does not carry the vote. */
const DOUBT = 0.25;

/** From 0 to 1, how far the items most like this one agree on each label. Those with no label do not vote. */
export function neighbourVotes(
  pocket: Pocket,
  itemId: string,
  labelsOf: (id: string) => string[],
): Map<string, number> {
  const votes = new Map<string, number>();
  let cast = DOUBT;
  for (const { id, score } of similarItems(pocket, itemId, { limit: NEIGHBOURS })) {
    const labels = labelsOf(id);
    if (labels.length > 0) cast += score;
    for (const label of labels) votes.set(label, (votes.get(label) ?? 0) + score);
  }
  return new Map([...votes].map(([label, vote]) => [label, Math.round(100 * vote / cast) / 100]));
}
