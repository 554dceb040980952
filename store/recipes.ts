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
