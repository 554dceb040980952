import { recipeFromPage } from "../../extractors/recipe/from_page.ts";
import { layoutOfText } from "../../extractors/text_layout.ts";
import type { Document } from "../../model/document.ts";
import type { Mode } from "../../model/finding.ts";
import { type Examination, examineLayout } from "../findings/examine.ts";

/** The links, anime and recipe in text that a person saved. */
export function examineText(text: string, mode?: Mode): Examination {
  return examineLayout(layoutOfText(text), mode);
}

/** The recipe that a page states, and the recipe and anime in a caption. A page's links are never findings. */
export function examineDocument({ title, author, metadata }: Document, mode: Mode = "auto"): Examination {
  const none: Examination = { urls: [], anime: [], recipe: null };
  if (mode === "url") return none;
  const seen = metadata.caption ? { ...examineText(metadata.caption, mode), urls: [] } : none;
  const recipe = metadata.recipe && mode !== "anime" ? recipeFromPage(metadata.recipe) : seen.recipe;
  if (!recipe) return seen;
  return {
    ...seen,
    recipe: { ...recipe, title: recipe.title ?? title, source_account: recipe.source_account ?? author },
  };
}
