import type { RecipePart } from "../model/cookbook.ts";
import type { Recipe } from "../model/finding.ts";
import type { Scope } from "./scope.ts";

export function saveRecipeData({ db, owner }: Scope, itemId: string, recipe: Recipe): void {
  db.run(
    `INSERT INTO recipes (item_id, recipe) SELECT id, ? FROM items WHERE id = ? AND owner = ?
     ON CONFLICT DO UPDATE SET recipe = excluded.recipe`,
    JSON.stringify(recipe),
    itemId,
    owner,
  );
}

export function findRecipe({ db, owner }: Scope, itemId: string): Recipe | undefined {
  const sql = "SELECT recipe FROM recipes JOIN items ON id = item_id WHERE item_id = ? AND owner = ?";
  const [recipe] = db.column<string>(sql, itemId, owner);
  return recipe === undefined ? undefined : JSON.parse(recipe);
}

/** The recipes outside the trash, newest first. */
export function listRecipes({ db, owner }: Scope, limit = -1): { id: string; recipe: Recipe }[] {
  return db.all<{ id: string; recipe: string }>(
    `SELECT id, recipe FROM recipes CROSS JOIN items ON id = item_id WHERE owner = ? AND trashed_at IS NULL
     ORDER BY created_at DESC, seq DESC LIMIT ?`,
    owner,
    limit,
  ).map(({ id, recipe }) => ({ id, recipe: JSON.parse(recipe) }));
}

export function partsOf({ db, owner }: Scope, itemId: string): RecipePart[] {
  return db.all<{ source_id: string | null; part: string }>(
    `SELECT source_id, part FROM recipe_parts JOIN items ON id = item_id WHERE item_id = ? AND owner = ?
     ORDER BY position`,
    itemId,
    owner,
  ).map(({ source_id, part }) => ({ ...JSON.parse(part), source_id }));
}

export function setParts({ db, owner }: Scope, itemId: string, parts: RecipePart[]): void {
  db.run("DELETE FROM recipe_parts WHERE item_id = (SELECT id FROM items WHERE id = ? AND owner = ?)", itemId, owner);
  for (const [position, { source_id, ...part }] of parts.entries()) {
    db.run(
      "INSERT INTO recipe_parts SELECT id, ?, ?, ? FROM items WHERE id = ? AND owner = ?",
      position,
      source_id,
      JSON.stringify(part),
      itemId,
      owner,
    );
  }
}

/** The joined recipe that a source is part of. */
export function joinedFrom({ db, owner }: Scope, sourceId: string): string | undefined {
  const sql = "SELECT item_id FROM recipe_parts JOIN items ON id = item_id WHERE source_id = ? AND owner = ?";
  return db.column<string>(sql, sourceId, owner)[0];
}

/** The images that were saved just before and just after an item, oldest first. */
export function imagesAround({ db, owner }: Scope, itemId: string, eachSide: number): string[] {
  const side = (comparison: string, order: string): string[] =>
    db.column<string>(
      `SELECT id FROM items WHERE owner = ? AND kind = 'image' AND trashed_at IS NULL
       AND seq ${comparison} (SELECT seq FROM items WHERE id = ?) ORDER BY seq ${order} LIMIT ?`,
      owner,
      itemId,
      eachSide,
    );
  return [...side("<", "DESC").reverse(), ...side(">", "ASC")];
}
