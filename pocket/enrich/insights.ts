import type { Insights } from "../../model/insights.ts";
import { deadLinkIds, neverReadIds } from "../../store/enrich/home.ts";
import { summariesOf } from "../../store/items.ts";
import type { Pocket } from "../context.ts";
import { preferencesOf } from "../preferences.ts";
import { daysAgo } from "./days.ts";
import { findConnections, keptConnections } from "./home/connections.ts";
import { forgottenItems } from "./home/forgotten.ts";
import { findGaps, keptGaps } from "./home/gaps.ts";
import { trendingTags } from "./home/trending.ts";

const MOST_STALE = 6;

/** What the home page shows. It only reads: connections and gaps are slow to find, so a chore keeps them ready. */
export function homeInsights(pocket: Pocket): Insights {
  const stale = staleItems(pocket);
  const forgotten = forgottenItems(pocket, new Set(stale.map(({ item }) => item.id)));
  return {
    trending: trendingTags(pocket),
    forgotten,
    connections: keptConnections(pocket),
    stale,
    gaps: keptGaps(pocket),
  };
}

/** Finds connections and gaps now, without waiting for the chore. */
export async function refreshInsights(pocket: Pocket): Promise<Insights> {
  await findConnections(pocket, { afresh: true });
  await findGaps(pocket, { afresh: true });
  return homeInsights(pocket);
}

function staleItems(pocket: Pocket): Insights["stale"] {
  const dead = deadLinkIds(pocket, MOST_STALE);
  const unread = neverReadIds(pocket, daysAgo(pocket, preferencesOf(pocket).stale_after_days), MOST_STALE);
  return summariesOf(pocket, [...new Set([...dead, ...unread])].slice(0, MOST_STALE))
    .map((item) => ({ item, reason: dead.includes(item.id) ? "dead_link" : "never_read" }));
}
