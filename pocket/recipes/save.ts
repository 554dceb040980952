import type { Ingredient, Recipe } from "../../model/finding.ts";
import type { Priority } from "../../model/job.ts";
import { escapeMarkdown } from "../../model/markdown_text.ts";
import { findItemFile, setItemFile } from "../../store/item_files.ts";
import { getItem, getSummary, updateItem } from "../../store/items.ts";
import { saveRecipeData } from "../../store/recipes.ts";
import type { Pocket } from "../context.ts";
import { createItem, fillItem, type Saved } from "../items/create.ts";

interface RecipeOptions {
  /** A person wrote or checked this version, so reading the source again does not replace it. */
  byPerson: boolean;
  priority?: Priority;
}

/** Makes or updates the recipe that was found in the item `sourceId`. */
export function saveRecipe(
  pocket: Pocket,
  sourceId: string,
  found: Recipe,
  { byPerson, priority }: RecipeOptions,
): Saved {
  const { title, source_account, servings, ingredients, steps, total_minutes } = found;
  const recipe: Recipe = { title, source_account, servings, ingredients, steps, total_minutes };
  return pocket.db.transaction(() => {
    const { url, source } = getSummary(pocket, sourceId);
    const identity = `recipe:${sourceId}`;
    const saved = createItem(pocket, { kind: "recipe", identity, url, source, state: "pending" }, priority);
    const { edited } = getItem(pocket, saved.id);
    if (edited.includes("recipe") && !byPerson) return saved;
    if (byPerson) updateItem(pocket, saved.id, { edited: [...new Set([...edited, "recipe"])] });
    const preview = findItemFile(pocket, sourceId, "preview");
    if (preview) setItemFile(pocket, saved.id, preview);
    saveRecipeData(pocket, saved.id, recipe);
    fillItem(pocket, saved.id, {
      title: title ?? ingredients.slice(0, 3).map(({ name }) => name).join(", "),
      author: source_account,
      content: markdownOf(recipe),
      text: [...ingredients.map(({ raw }) => raw), ...steps].join("\n"),
    }, priority);
    return saved;
  });
}

function markdownOf({ ingredients, steps }: Recipe): string {
  const list = (group: Ingredient[]): string => group.map(({ raw }) => `- ${escapeMarkdown(raw)}`).join("\n");
  const groups = [...Map.groupBy(ingredients, ({ group }) => group)]
    .map(([name, group]) => name ? `### ${escapeMarkdown(name)}\n\n${list(group)}` : list(group));
  const method = steps.map((step, index) => `${index + 1}. ${escapeMarkdown(step)}`).join("\n");
  return [...groups, method].filter(Boolean).join("\n\n");
}
