import type { AnimeMedia } from "../../model/anime.ts";
import type { Extraction, Recipe } from "../../model/finding.ts";
import type { FileRole, Item, ItemSummary } from "../../model/item.ts";
import { findAnime } from "../../store/anime.ts";
import { findingsBehind } from "../../store/findings.ts";
import { filesOf } from "../../store/item_files.ts";
import { getItem, summariesOf } from "../../store/items.ts";
import { findRecipe } from "../../store/recipes.ts";
import type { Pocket } from "../context.ts";
import { extractionOf } from "../findings/extraction.ts";

export interface ItemDetails extends Item {
  files: FileRole[];
  /** What was found in it. */
  extraction: Extraction;
  /** The screenshots or pages that it was found in. */
  found_in: ItemSummary[];
  anime: AnimeMedia | null;
  recipe: Recipe | null;
}

/** An item with all that hangs on it. */
export function itemDetails(pocket: Pocket, id: string): ItemDetails {
  const sources = new Set(findingsBehind(pocket, id).map((finding) => finding.item_id));
  return {
    ...getItem(pocket, id),
    files: filesOf(pocket, id).map(({ role }) => role),
    extraction: extractionOf(pocket, id),
    found_in: summariesOf(pocket, [...sources]),
    anime: findAnime(pocket, id)?.media ?? null,
    recipe: findRecipe(pocket, id) ?? null,
  };
}
