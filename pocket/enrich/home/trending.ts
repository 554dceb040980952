import type { TagCount, TrendingTag } from "../../../model/insights.ts";
import { tagsSavedBetween } from "../../../store/enrich/home.ts";
import type { Pocket } from "../../context.ts";
import { daysAgo } from "../days.ts";

const PERIOD_DAYS = 14;
const ITEMS_A_PERIOD = 500;
const MOST_TAGS = 8;

/** The tags that are used more than they were, those that grew most first. */
export function trendingTags(pocket: Pocket): TrendingTag[] {
  const period = (back: number): TagCount[] =>
    tagsSavedBetween(
      pocket,
      daysAgo(pocket, (back + 1) * PERIOD_DAYS),
      daysAgo(pocket, back * PERIOD_DAYS),
      ITEMS_A_PERIOD,
    );
  const earlier = new Map(period(1).map(({ id, item_count }) => [id, item_count]));
  // Counts vary by about their square root by chance, so 2 to 8 is more of a trend than 50 to 60.
  const growth = ({ recent, before }: TrendingTag): number => (recent - before) / Math.sqrt(before + 1);
  return period(0).map(({ id, name, item_count }) => ({ id, name, recent: item_count, before: earlier.get(id) ?? 0 }))
    .filter(({ recent, before }) => recent >= 2 && recent > before)
    .sort((a, b) => growth(b) - growth(a)).slice(0, MOST_TAGS);
}
