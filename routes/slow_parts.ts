import { countByKind } from "../store/item_lists.ts";
import type { Exchange } from "./env.ts";
import { isPartial } from "./render.tsx";

/** From about here, a pass over every item takes longer than all the rest of a page. */
const LARGE_POCKET = 10_000;

/** What to send of a page that has a slow part: all of it, all but that part, or (when `Later` asks) only that part. */
export function portionOf(c: Exchange): "all" | "quick" | "slow" {
  if (c.req.query("slow")) return isPartial(c) ? "slow" : "all";
  const total = Object.values(countByKind(c.var.pocket)).reduce((sum, count) => sum + count, 0);
  return total > LARGE_POCKET ? "quick" : "all";
}
