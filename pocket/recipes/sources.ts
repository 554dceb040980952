import type { ItemSummary } from "../../model/item.ts";
import { findingsBehind, findingsIn } from "../../store/findings.ts";
import { getSummary, summariesOf } from "../../store/items.ts";
import { imagesAround, listRecipes, partsOf } from "../../store/recipes.ts";
import type { Pocket } from "../context.ts";

const NEIGHBOURS_EACH_SIDE = 4;

/** The screenshots or pages that a recipe was read from, in its own order. */
export function sourceIdsOf(pocket: Pocket, id: string): string[] {
  const joined = partsOf(pocket, id).flatMap(({ source_id }) => source_id ?? []);
  return [...new Set([...joined, ...findingsBehind(pocket, id).map(({ item_id }) => item_id)])];
}

/** Screenshots saved around a recipe's own that made no recipe, and so may hold the rest of it. */
function looseScreenshots(pocket: Pocket, id: string): ItemSummary[] {
  const sources = sourceIdsOf(pocket, id);
  const near = new Set(sources.flatMap((source) => imagesAround(pocket, source, NEIGHBOURS_EACH_SIDE)));
  const isLoose = (image: string): boolean =>
    !sources.includes(image) &&
    !findingsIn(pocket, image).some(({ kind, target_id }) => kind === "recipe" && target_id);
  return summariesOf(pocket, [...near].filter(isLoose));
}

/** The recipes and screenshots that were saved around a recipe, in the order that they were captured. */
export function joinCandidates(pocket: Pocket, id: string): ItemSummary[] {
  const all = listRecipes(pocket).map((recipe) => recipe.id);
  const at = all.indexOf(id);
  const near = all.slice(Math.max(0, at - NEIGHBOURS_EACH_SIDE), at + NEIGHBOURS_EACH_SIDE + 1);
  const capturedAt = (item: ItemSummary): string =>
    getSummary(pocket, sourceIdsOf(pocket, item.id)[0] ?? item.id).created_at;
  return [...summariesOf(pocket, near.filter((other) => other !== id)), ...looseScreenshots(pocket, id)]
    .sort((a, b) => capturedAt(a).localeCompare(capturedAt(b)));
}
