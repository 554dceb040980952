import { createHash } from "node:crypto";
import type { Insights } from "../../../model/insights.ts";
import { savedPartWay, untouchedItems } from "../../../store/enrich/home.ts";
import { getSummary } from "../../../store/items.ts";
import type { Pocket } from "../../context.ts";
import { preferencesOf } from "../../preferences.ts";
import { daysAgo } from "../days.ts";

const LOOKED_AT = 100;
const MOST_ITEMS = 4;
/** How much likelier an item is to be drawn for each reason. */
const ODDS = { favorite: 6, highlighted: 4, unread: 1 } as const;

/** A few old items, the same all day and others tomorrow. */
export function forgottenItems(pocket: Pocket, except: Set<string>): Insights["forgotten"] {
  const today = daysAgo(pocket, 0).slice(0, 10);
  const before = daysAgo(pocket, preferencesOf(pocket).forgotten_after_days);
  const stretch = untouchedItems(pocket, savedPartWay(pocket, draw(today)) ?? "", before, LOOKED_AT);
  const oldest = stretch.length < LOOKED_AT / 2 ? untouchedItems(pocket, "", before, LOOKED_AT) : [];
  return [...new Map([...stretch, ...oldest].map((old) => [old.id, old])).values()]
    .filter(({ id }) => !except.has(id))
    .map(({ id, favorite, highlighted }) => {
      const reason: keyof typeof ODDS = favorite ? "favorite" : highlighted ? "highlighted" : "unread";
      return { id, reason, turn: draw(today + id) / ODDS[reason] };
    })
    .sort((a, b) => a.turn - b.turn).slice(0, MOST_ITEMS)
    .map(({ id, reason }) => ({ item: getSummary(pocket, id), reason }));
}

/** A number from 0 to 1 that looks random and depends only on `seed`. */
function draw(seed: string): number {
  return createHash("sha1").update(seed).digest().readUInt32BE() / 2 ** 32;
}
