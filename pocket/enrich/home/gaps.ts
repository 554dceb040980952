import { z } from "zod";
import type { Gap } from "../../../model/insights.ts";
import { tagsSavedBetween, titlesTagged } from "../../../store/enrich/home.ts";
import { findTagByName } from "../../../store/organise/tags.ts";
import { readSetting, writeSetting } from "../../../store/settings.ts";
import type { Pocket } from "../../context.ts";
import { daysAgo } from "../days.ts";
import { askModel, hasModel } from "../models.ts";

interface Kept {
  /** When to ask again. */
  until: string;
  gaps: Gap[];
}

const KEY = "home.gaps";
const LATEST_ITEMS = 500;
const TOPICS = 3;
const FEWEST_ITEMS = 5;
const TITLES_SENT = 40;
const LONGEST_TITLE = 150;
const GOOD_FOR_DAYS = 7;
const RETRY_AFTER_DAYS = 1 / 24;
const INSTRUCTIONS = "The message has a topic and the titles of what a person has saved about it. Name up to three " +
  "important subjects within the topic that none of the titles covers. Give each in a few words, in the language " +
  "of the titles.";
const Answer = z.object({ missing: z.array(z.string().trim().min(1).max(200)) });

export function keptGaps(pocket: Pocket): Gap[] {
  if (!hasModel(pocket, "gaps")) return [];
  return readSetting<Kept>(pocket, KEY)?.gaps.filter(({ tag }) => findTagByName(pocket, tag)) ?? [];
}

/** Asks the model, at most once a week, what the person's main topics lack. It sees only tags and titles. */
export async function findGaps(pocket: Pocket, { afresh = false }: { afresh?: boolean } = {}): Promise<void> {
  const kept = readSetting<Kept>(pocket, KEY);
  const now = daysAgo(pocket, 0);
  if (!hasModel(pocket, "gaps") || (kept && !afresh && kept.until > now)) return;
  const topics = tagsSavedBetween(pocket, "", now, LATEST_ITEMS)
    .filter(({ item_count }) => item_count >= FEWEST_ITEMS).slice(0, TOPICS);
  if (topics.length === 0) return;
  const keep = (gaps: Gap[], days: number): void =>
    writeSetting(pocket, KEY, { until: daysAgo(pocket, -days), gaps } satisfies Kept);
  // Written first, so that a model that fails is not asked again at once.
  keep(kept?.gaps ?? [], RETRY_AFTER_DAYS);
  const gaps: Gap[] = [];
  for (const { id, name } of topics) {
    const titles = titlesTagged(pocket, id, TITLES_SENT).map((title) => title.slice(0, LONGEST_TITLE));
    const material = JSON.stringify({ topic: name, titles });
    const answer = await askModel(pocket, "gaps", { instructions: INSTRUCTIONS, material, answer: Answer });
    if (answer?.missing.length) gaps.push({ tag: name, missing: answer.missing.slice(0, 3) });
  }
  keep(gaps, GOOD_FOR_DAYS);
}
