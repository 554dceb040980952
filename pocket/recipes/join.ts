import { extractSteps } from "../../extractors/recipe/extract.ts";
import { mergeRecipes } from "../../extractors/recipe/kitchen/merge.ts";
import { screenOf } from "../../extractors/screen.ts";
import type { CookbookEntry, RecipePart } from "../../model/cookbook.ts";
import { TascaError } from "../../model/errors.ts";
import type { Recipe } from "../../model/finding.ts";
import type { Finding } from "../../model/stored_finding.ts";
import { findingsIn, saveFinding } from "../../store/findings.ts";
import { attachedIds } from "../../store/item_lists.ts";
import { findItem, getItem, updateItem } from "../../store/items.ts";
import { collectionsHolding } from "../../store/organise/collections.ts";
import { findReading } from "../../store/readings.ts";
import { joinedFrom, partsOf, setParts } from "../../store/recipes.ts";
import type { Pocket } from "../context.ts";
import { createItem } from "../items/create.ts";
import { addToCollection } from "../organise/membership.ts";
import { tagItem } from "../organise/tagging.ts";
import { restoreItem, trashItem } from "../organise/trash.ts";
import { getRecipe } from "./cookbook.ts";
import { bareRecipe, saveRecipe, storeRecipe } from "./save.ts";
import { sourceIdsOf } from "./sources.ts";
import { BLANK_RECIPE } from "./write.ts";

/** A recipe or a screenshot that is to be joined. */
interface Piece {
  recipeId: string | null;
  recipe: Recipe;
  parts: RecipePart[];
}

function recipeFinding(pocket: Pocket, sourceId: string | null): (Finding & { kind: "recipe" }) | undefined {
  return sourceId ? findingsIn(pocket, sourceId).find((finding) => finding.kind === "recipe") : undefined;
}

function pieceOf(pocket: Pocket, id: string): Piece {
  const { kind, title, edited, trashed_at } = getItem(pocket, id);
  if (trashed_at) throw new TascaError("conflict", `"${title}" is in the trash. Restore it to join it.`);
  if (kind === "recipe") {
    const { recipe } = getRecipe(pocket, id);
    const joined = partsOf(pocket, id);
    const [source_id = null] = sourceIdsOf(pocket, id);
    const alone = { recipe_id: id, source_id, recipe, by_person: edited.includes("recipe") };
    return { recipeId: id, recipe, parts: joined.length > 0 ? joined : [alone] };
  }
  const finding = recipeFinding(pocket, id);
  const made = joinedFrom(pocket, id) ?? finding?.target_id;
  if (made) return pieceOf(pocket, made);
  const reading = findReading(pocket, id);
  const steps = reading && !finding ? extractSteps(screenOf(reading)) : [];
  if (!finding && steps.length === 0) {
    throw new TascaError("invalid_input", `No ingredients or steps were found in "${title}". Type them in instead.`);
  }
  const recipe = finding ? bareRecipe(finding.data) : { ...BLANK_RECIPE, steps };
  return { recipeId: null, recipe, parts: [{ recipe_id: null, source_id: id, recipe, by_person: false }] };
}

function piecesOf(pocket: Pocket, ids: string[]): Piece[] {
  const pieces = [
    ...new Map(ids.map((id) => pieceOf(pocket, id)).map((one, at) => [one.recipeId ?? ids[at], one])).values(),
  ];
  if (pieces.length < 2 || !pieces.some(({ recipeId }) => recipeId)) {
    throw new TascaError("invalid_input", "Choose a recipe and at least one other recipe or screenshot to join.");
  }
  return pieces;
}

/** What joining these recipes and screenshots, in this order, would give. */
export function previewJoin(pocket: Pocket, ids: string[]): Recipe {
  return piecesOf(pocket, ids).map(({ recipe }) => recipe).reduce(mergeRecipes);
}

/** Joins them into the first recipe among them. The others hand it their tags, collections and notes, and are trashed. */
export function joinRecipes(pocket: Pocket, ids: string[]): CookbookEntry {
  return pocket.db.transaction(() => {
    const pieces = piecesOf(pocket, ids);
    const [id, ...others] = pieces.flatMap(({ recipeId }) => recipeId ?? []);
    const parts = pieces.flatMap((piece) => piece.parts);
    storeRecipe(pocket, id, pieces.map(({ recipe }) => recipe).reduce(mergeRecipes), { byPerson: true });
    for (const other of others) absorb(pocket, id, other);
    setParts(pocket, id, parts);
    for (const { source_id } of parts) {
      const finding = recipeFinding(pocket, source_id);
      // As a person's decision, it outlasts any new reading of the source.
      if (finding) {
        saveFinding(pocket, { ...finding, state: "accepted", by_person: true, target_id: id, made_target: false });
      }
    }
    return getRecipe(pocket, id);
  });
}

function absorb(pocket: Pocket, id: string, other: string): void {
  const { tags, favorite } = getItem(pocket, other);
  tagItem(pocket, id, tags);
  if (favorite) updateItem(pocket, id, { favorite });
  for (const collection of collectionsHolding(pocket, other)) addToCollection(pocket, collection.id, [id]);
  for (const note of attachedIds(pocket, other)) updateItem(pocket, note, { parent_id: id });
  setParts(pocket, other, []);
  trashItem(pocket, other);
}

/** Turns a joined recipe back into the recipes that it was made from, and gives their ids. */
export function separateRecipe(pocket: Pocket, id: string): string[] {
  return pocket.db.transaction(() => {
    const parts = partsOf(pocket, getRecipe(pocket, id).id);
    if (parts.length === 0) throw new TascaError("conflict", "This recipe was not joined from others.");
    setParts(pocket, id, []);
    return parts.flatMap((part) => {
      const target_id = revived(pocket, part);
      const finding = recipeFinding(pocket, part.source_id);
      const state = target_id ? "accepted" : "review";
      if (finding) {
        saveFinding(pocket, { ...finding, state, target_id, made_target: !!target_id, by_person: part.by_person });
      }
      return target_id ?? [];
    });
  });
}

function revived(pocket: Pocket, { recipe_id, source_id, recipe, by_person }: RecipePart): string | null {
  if (!recipe_id) return null;
  // The trash may have been emptied since.
  const id = findItem(pocket, recipe_id)?.id ??
    (source_id
      ? saveRecipe(pocket, source_id, recipe, { byPerson: by_person })
      : createItem(pocket, { kind: "recipe", state: "pending" })).id;
  restoreItem(pocket, id);
  storeRecipe(pocket, id, recipe, { byPerson: by_person });
  return id;
}
