import type { NearDuplicate, RelatedItem } from "../../model/search.ts";
import { getSummary, summariesOf } from "../../store/items.ts";
import type { Pocket } from "../context.ts";
import { matchingIds } from "../search/matching.ts";

export function relatedItems(pocket: Pocket, id: string, { limit = 8 }: { limit?: number } = {}): RelatedItem[] {
  const words = getSummary(pocket, id).title.split(" ").slice(0, 1);
  const ids = matchingIds(pocket, words[0]).filter((other) => other !== id).slice(0, limit);
  return summariesOf(pocket, ids).map((item) => ({
    ...item,
    score: 0.5,
    reasons: [{ type: "similar_content", words }],
  }));
}

export function nearDuplicates(pocket: Pocket, id: string): NearDuplicate[] {
  const { excerpt } = getSummary(pocket, id);
  return relatedItems(pocket, id).filter((item) => item.excerpt === excerpt)
    .map((item) => ({ ...item, similarity: 1, reason: "same_text" }));
}
