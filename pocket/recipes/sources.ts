import type { ItemSummary } from "../../model/item.ts";
import { findingsBehind, findingsIn } from "../../store/findings.ts";
import { summariesOf } from "../../store/items.ts";
import { imagesAround, partsOf } from "../../store/recipes.ts";
import type { Pocket } from "../context.ts";

const NEIGHBOURS_EACH_SIDE = 4;

/** The screenshots or pages that a recipe was read from, in its own order. */
export function sourceIdsOf(pocket: Pocket, id: string): string[] {
  const joined = partsOf(pocket, id).flatMap(({ source_id }) => source_id ?? []);
  return [...new Set([...joined, ...findingsBehind(pocket, id).map(({ item_id }) => item_id)])];
}

/** Screenshots saved around a recipe's own that made no recipe, and so may hold the rest of it. */
export function looseScreenshots(pocket: Pocket, id: string): ItemSummary[] {
  const sources = sourceIdsOf(pocket, id);
  const near = new Set(sources.flatMap((source) => imagesAround(pocket, source, NEIGHBOURS_EACH_SIDE)));
  const isLoose = (image: string): boolean =>
    !sources.includes(image) &&
    !findingsIn(pocket, image).some(({ kind, target_id }) => kind === "recipe" && target_id);
  return summariesOf(pocket, [...near].filter(isLoose));
}
