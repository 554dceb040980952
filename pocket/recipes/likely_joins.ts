import { sharedLines } from "../../extractors/recipe/kitchen/merge.ts";
import { fold } from "../../extractors/recipe/words/vocabulary.ts";
import type { LikelyJoin } from "../../model/cookbook.ts";
import type { Recipe } from "../../model/finding.ts";
import { summariesOf } from "../../store/items.ts";
import { listRecipes } from "../../store/recipes.ts";
import { readSetting, writeSetting } from "../../store/settings.ts";
import type { Pocket } from "../context.ts";
import { entriesOf, type Match } from "./cookbook.ts";
import { sourceIdsOf } from "./sources.ts";

const RECENT = 60;
/** Screenshots that are saved together are not always read in order. */
const REACH = 3;
const ONE_SITTING_MS = 10 * 60_000;
const DISMISSED = "recipes.not_joined";
const MOST_DISMISSED = 500;

const pairKey = (ids: string[]): string => ids.toSorted().join(" ");

/** Why `lower` may carry on from `upper`. A title of its own makes it another dish, unless many lines are shared. */
function reasonFor(upper: Recipe, lower: Recipe, adjacent: boolean): LikelyJoin["reason"] | undefined {
  const accounts = new Set([upper, lower].flatMap(({ source_account }) => source_account ?? []));
  const sameTitle = upper.title && lower.title && fold(upper.title) === fold(lower.title);
  if (accounts.size > 1) return undefined;
  if (sharedLines(upper, lower) >= (lower.title && !sameTitle ? 3 : 2)) return "overlap";
  if (!adjacent) return undefined;
  if (sameTitle) return "title";
  const carriesOn = upper.source_account && lower.source_account && !lower.title && upper.steps.length === 0;
  return carriesOn ? "account" : undefined;
}

/** Pairs among the latest recipes that look like pieces of one. */
export function likelyJoins(pocket: Pocket): LikelyJoin[] {
  const dismissed = new Set(readSetting<string[]>(pocket, DISMISSED));
  const shots = listRecipes(pocket, RECENT).reverse().flatMap((match) => {
    const [source] = summariesOf(pocket, sourceIdsOf(pocket, match.id).slice(-1));
    return source?.kind === "image" ? [{ ...match, taken: Date.parse(source.published ?? source.created_at) }] : [];
  }).sort((a, b) => a.taken - b.taken);
  const joins: LikelyJoin[] = [];
  const suggest = (upper: Match, lower: Match, adjacent: boolean): boolean => {
    const reason = reasonFor(upper.recipe, lower.recipe, adjacent);
    if (!reason) return false;
    const [first, second] = entriesOf(pocket, [upper, lower]);
    joins.unshift({ first, second, reason });
    return true;
  };
  for (const [at, earlier] of shots.entries()) {
    for (const [gap, later] of shots.slice(at + 1, at + 1 + REACH).entries()) {
      if (later.taken - earlier.taken > ONE_SITTING_MS || dismissed.has(pairKey([earlier.id, later.id]))) continue;
      if (!suggest(earlier, later, gap === 0)) suggest(later, earlier, false);
    }
  }
  return joins;
}

export function dismissJoin(pocket: Pocket, ids: string[]): void {
  const dismissed = readSetting<string[]>(pocket, DISMISSED) ?? [];
  writeSetting(pocket, DISMISSED, [...dismissed, pairKey(ids)].slice(-MOST_DISMISSED));
}
