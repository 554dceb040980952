import { setTimeout as pause } from "node:timers/promises";
import type { Insights } from "../../../model/insights.ts";
import { latestWithText } from "../../../store/enrich/home.ts";
import { summariesOf } from "../../../store/items.ts";
import { readSetting, writeSetting } from "../../../store/settings.ts";
import type { Pocket } from "../../context.ts";
import { similarItems } from "../../related/similar.ts";
import { DAY_MS, daysAgo } from "../days.ts";

interface Connection {
  newer: string;
  older: string;
  days_apart: number;
  words: string[];
  score: number;
}

interface Kept {
  found_at: string;
  /** The items that have been looked at, so that each save costs one look. */
  seen: string[];
  connections: Connection[];
}

const KEY = "home.connections";
const LATEST_ITEMS = 20;
const NEIGHBOURS = 30;
const FAR_APART_DAYS = 30;
/** Weaker is chance. Stronger is the same thing saved twice. */
const LIKENESS = { least: 0.18, most: 0.95 };
/** Nobody is waiting for the chore, and with many owners it would otherwise take the whole thread for minutes. */
const REST_TO_WORK = 15;
const MOST_SHOWN = 3;

export function keptConnections(pocket: Pocket): Insights["connections"] {
  const shown: Insights["connections"] = [];
  for (
    const { newer: newerId, older: olderId, days_apart, words } of readSetting<Kept>(pocket, KEY)?.connections ?? []
  ) {
    const [newer, older] = summariesOf(pocket, [newerId, olderId]).filter(({ trashed_at }) => !trashed_at);
    if (older && !shown.some((other) => other.older.id === olderId)) shown.push({ newer, older, days_apart, words });
    if (shown.length === MOST_SHOWN) break;
  }
  return shown;
}

/** Pairs each of the latest items with the one most like it from long before. Once a day it starts afresh. */
export async function findConnections(pocket: Pocket, { afresh = false }: { afresh?: boolean } = {}): Promise<void> {
  const stored = readSetting<Kept>(pocket, KEY);
  const kept = stored && !afresh && stored.found_at > daysAgo(pocket, 1)
    ? stored
    : { found_at: daysAgo(pocket, 0), seen: [], connections: [] };
  const latest = latestWithText(pocket, LATEST_ITEMS).map(({ id }) => id);
  const unseen = latest.filter((id) => !kept.seen.includes(id));
  if (unseen.length === 0) return;
  const connections = kept.connections.filter(({ newer }) => latest.includes(newer));
  for (const id of unseen) {
    const started = performance.now();
    connections.push(...connectionOf(pocket, id));
    await pause(afresh ? 0 : REST_TO_WORK * (performance.now() - started));
  }
  connections.sort((a, b) => b.score - a.score);
  writeSetting(pocket, KEY, { ...kept, seen: latest, connections } satisfies Kept);
}

function connectionOf(pocket: Pocket, id: string): Connection[] {
  const [newer] = summariesOf(pocket, [id]);
  if (!newer) return [];
  return similarItems(pocket, id, { limit: NEIGHBOURS }).map(({ id: older, created_at, words, score }) => {
    const days_apart = Math.floor((Date.parse(newer.created_at) - Date.parse(created_at)) / DAY_MS);
    return { newer: id, older, days_apart, words, score };
  }).filter(({ days_apart, score }) =>
    days_apart >= FAR_APART_DAYS && score >= LIKENESS.least && score <= LIKENESS.most
  )
    .slice(0, 1);
}
