import { WorkerCalls } from "../../clients/worker_calls.ts";
import { recipeFromPage } from "../../extractors/recipe/from_page.ts";
import { layoutOfText } from "../../extractors/text_layout.ts";
import type { Document } from "../../model/document.ts";
import type { Mode } from "../../model/finding.ts";
import { type Examination, examineLayout, LONGEST_CAPTION } from "../findings/examine.ts";
import type { ExamineCalls } from "./examine_worker.ts";

/** Each finding becomes an item in one transaction, and this much text can hold thousands. */
export const MOST_EXAMINED = 100_000;

/** The links, anime and recipe in text that a person saved. */
export function examineText(text: string, mode?: Mode): Examination {
  return examineLayout(layoutOfText(text), mode);
}

/** The findings in a text file, as far as `MOST_EXAMINED` characters. A long one is examined in a worker. */
export async function examineFile(text: string, mode?: Mode): Promise<Examination> {
  if (text.length <= LONGEST_CAPTION) return examineText(text, mode);
  await using worker = new WorkerCalls<ExamineCalls>(new URL("./examine_worker.ts", import.meta.url));
  return await worker.call("examine", { text: startOf(text, MOST_EXAMINED), mode });
}

/** Cuts between lines or else words, since half a link would pass for a whole one. */
function startOf(text: string, most: number): string {
  if (text.length <= most) return text;
  const lineEnd = text.lastIndexOf("\n", most);
  return text.slice(0, lineEnd > most / 2 ? lineEnd : Math.max(0, lineEnd, text.lastIndexOf(" ", most)));
}

/** The recipe that a page states, and the recipe and anime in a caption. A page's links are never findings. */
export function examineDocument({ title, author, metadata }: Document, mode: Mode = "auto"): Examination {
  const none: Examination = { urls: [], anime: [], recipe: null };
  if (mode === "url") return none;
  const seen = metadata.caption ? { ...examineText(startOf(metadata.caption, LONGEST_CAPTION), mode), urls: [] } : none;
  const recipe = metadata.recipe && mode !== "anime" ? recipeFromPage(metadata.recipe) : seen.recipe;
  if (!recipe) return seen;
  return {
    ...seen,
    recipe: { ...recipe, title: recipe.title ?? title, source_account: recipe.source_account ?? author },
  };
}
