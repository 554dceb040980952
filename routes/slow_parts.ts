import { ITEM_KINDS } from "../model/item.ts";
import { countOfKind } from "../store/enrich/stats.ts";
import type { Exchange } from "./env.ts";
import { isPartial } from "./render.tsx";

/** From about here, a pass over every item takes longer than all the rest of a page. */
const LARGE_POCKET = 10_000;

/** What to send of a page that has a slow part: all of it, all but that part, or (when `Later` asks) only that part. */
export function portionOf(c: Exchange): "all" | "quick" | "slow" {
  if (c.req.query("slow")) return isPartial(c) ? "slow" : "all";
  return ITEM_KINDS.reduce((sum, kind) => sum + countOfKind(c.var.pocket, kind), 0) > LARGE_POCKET ? "quick" : "all";
}
