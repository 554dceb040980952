import { lineOf } from "../../extractors/recipe/kitchen/meanings.ts";
import type { Ingredient, Recipe } from "../../model/finding.ts";
import type { Priority } from "../../model/job.ts";
import { escapeMarkdown } from "../../model/markdown_text.ts";
import { findItemFile, setItemFile } from "../../store/item_files.ts";
import { getItem, getSummary, updateItem } from "../../store/items.ts";
import { joinedFrom, partsOf, saveRecipeData, setParts } from "../../store/recipes.ts";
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
  const recipe = bareRecipe(found);
  return pocket.db.transaction(() => {
    const joined = joinedFrom(pocket, sourceId);
    if (joined) {
      // The joined recipe stays as it is. The new reading is what separating it will give.
      const parts = partsOf(pocket, joined).map((part) =>
        part.source_id === sourceId && (byPerson || !part.by_person) ? { ...part, recipe, by_person: byPerson } : part
      );
      setParts(pocket, joined, parts);
      return { id: joined, created: false };
    }
    const { url, source } = getSummary(pocket, sourceId);
    const identity = `recipe:${sourceId}`;
    const saved = createItem(pocket, { kind: "recipe", identity, url, source, state: "pending" }, priority);
    if (getItem(pocket, saved.id).edited.includes("recipe") && !byPerson) return saved;
    const preview = findItemFile(pocket, sourceId, "preview");
    if (preview) setItemFile(pocket, saved.id, preview);
    storeRecipe(pocket, saved.id, recipe, { byPerson, priority });
    return saved;
  });
}

/** Makes `given` what the item `id` holds and shows. */
export function storeRecipe(pocket: Pocket, id: string, given: Recipe, { byPerson, priority }: RecipeOptions): void {
  const recipe = { ...given, ingredients: given.ingredients.map((parts) => ({ ...parts, raw: lineOf(parts) })) };
  const { title, source_account, ingredients, steps } = recipe;
  const others = getItem(pocket, id).edited.filter((field) => field !== "recipe");
  updateItem(pocket, id, { edited: byPerson ? [...others, "recipe"] : others });
  saveRecipeData(pocket, id, recipe);
  fillItem(pocket, id, {
    title: title ?? ingredients.slice(0, 3).map(({ name }) => name).join(", "),
    author: source_account,
    content: markdownOf(recipe),
    text: [...ingredients.map(({ raw }) => raw), ...steps].join("\n"),
  }, priority);
}

/** The recipe alone, without what a finding says about it. */
export function bareRecipe({ title, source_account, servings, ingredients, steps, total_minutes }: Recipe): Recipe {
  return { title, source_account, servings, ingredients, steps, total_minutes };
}

function markdownOf({ ingredients, steps }: Recipe): string {
  const list = (group: Ingredient[]): string => group.map(({ raw }) => `- ${escapeMarkdown(raw)}`).join("\n");
  const groups = [...Map.groupBy(ingredients, ({ group }) => group)]
    .map(([name, group]) => name ? `### ${escapeMarkdown(name)}\n\n${list(group)}` : list(group));
  const method = steps.map((step, index) => `${index + 1}. ${escapeMarkdown(step)}`).join("\n");
  return [...groups, method].filter(Boolean).join("\n\n");
}
