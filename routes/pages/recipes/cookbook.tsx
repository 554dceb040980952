import { Hono } from "hono";
import { z } from "zod";
import { recipeArchive } from "../../../formats/recipes/archive.ts";
import { Multiple, ScalingSchema } from "../../../model/cookbook.ts";
import { shoppingList } from "../../../pocket/recipes/amounts.ts";
import { entriesOf, findRecipes, getRecipe } from "../../../pocket/recipes/cookbook.ts";
import { likelyJoins } from "../../../pocket/recipes/likely_joins.ts";
import { t } from "../../../views/language.ts";
import { Cookbook } from "../../../views/recipes/cookbook.tsx";
import { ShoppingPage } from "../../../views/recipes/shopping.tsx";
import { visit } from "../../../views/visit.ts";
import type { AppEnv } from "../../env.ts";
import { checked, many, readQuery } from "../../input.ts";
import { page } from "../../render.tsx";

const PER_PAGE = 48;
const Browsing = z.object({ have: z.string().max(2000).default(""), page: z.coerce.number().int().min(1).default(1) });
/** `amounts` go with `ids`: servings for a recipe that states its own, and otherwise a factor. */
const Dishes = z.object({ ids: z.array(z.string()).max(100).default([]), amounts: many(Multiple) });

export const cookbook = new Hono<AppEnv>().basePath("/recipes");

cookbook.get("/", (c) => {
  const { pocket } = c.var;
  const { have, page: number } = readQuery(c, Browsing);
  const found = findRecipes(pocket, have);
  return page(
    c,
    { title: t("Recipes") },
    <Cookbook
      entries={entriesOf(pocket, found.slice((number - 1) * PER_PAGE, number * PER_PAGE))}
      total={found.length}
      have={have}
      nextPage={found.length > number * PER_PAGE ? number + 1 : undefined}
      joins={have ? [] : likelyJoins(pocket)}
    />,
  );
});

cookbook.get("/shopping", (c) => {
  const { ids, amounts } = checked(Dishes, c.req.queries());
  const { units } = readQuery(c, ScalingSchema);
  const dishes = ids.map((id, at) => {
    const entry = getRecipe(c.var.pocket, id);
    const { servings } = entry.recipe;
    return servings ? { entry, servings: amounts[at] ?? servings } : { entry, factor: amounts[at] ?? 1 };
  });
  const purchases = shoppingList(dishes, { units, language: visit().language });
  return page(
    c,
    { title: t("Shopping list"), scripts: ["recipes.js"] },
    <ShoppingPage dishes={dishes} units={units} purchases={purchases} />,
  );
});

cookbook.get("/export", async (c) => {
  const { pocket } = c.var;
  return c.body(await recipeArchive(entriesOf(pocket, findRecipes(pocket))), 200, {
    "content-type": "application/zip",
    "content-disposition": 'attachment; filename="recipes.zip"',
  });
});
