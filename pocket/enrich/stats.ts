import type { Stats } from "../../model/insights.ts";
import { ITEM_KINDS } from "../../model/item.ts";
import { pocketCounts } from "../../store/enrich/stats.ts";
import { countFindings } from "../../store/findings.ts";
import { countByKind } from "../../store/item_lists.ts";
import type { Pocket } from "../context.ts";
import { daysAgo } from "./days.ts";

export function pocketStats(pocket: Pocket): Stats {
  const counts = countByKind(pocket);
  return {
    ...pocketCounts(pocket, daysAgo(pocket, 7)),
    by_kind: Object.fromEntries(ITEM_KINDS.map((kind) => [kind, counts[kind] ?? 0])) as Stats["by_kind"],
    to_review: countFindings(pocket, "review"),
  };
}
