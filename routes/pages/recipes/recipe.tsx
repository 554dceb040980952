import { Hono } from "hono";
import { fileNameOf } from "../../../formats/recipes/archive.ts";
import { recipeJsonLd } from "../../../formats/recipes/json_ld.ts";
import { ScalingSchema } from "../../../model/cookbook.ts";
import { scaleRecipe } from "../../../pocket/recipes/amounts.ts";
import { getRecipe } from "../../../pocket/recipes/cookbook.ts";
import { likelyJoins } from "../../../pocket/recipes/likely_joins.ts";
import { getItem } from "../../../store/items.ts";
import { partsOf } from "../../../store/recipes.ts";
import { ItemFrame } from "../../../views/item/frame.tsx";
import { JoinHints } from "../../../views/recipes/joining.tsx";
import { RecipeActions, RecipeBody, RecipeTools } from "../../../views/recipes/recipe.tsx";
import { visit } from "../../../views/visit.ts";
import type { AppEnv } from "../../env.ts";
import { readQuery } from "../../input.ts";
import { page } from "../../render.tsx";
import { itemParts } from "../item/parts.tsx";

export const recipe = new Hono<AppEnv>().basePath("/recipes/:id");

recipe.get("/", (c) => {
  const { pocket } = c.var;
  const entry = getRecipe(pocket, c.req.param("id"));
  const scaled = scaleRecipe(entry, readQuery(c, ScalingSchema), visit().language);
  const inUse = !entry.trashed_at;
  const joins = likelyJoins(pocket).filter(({ first, second }) => [first.id, second.id].includes(entry.id));
  return page(
    c,
    { title: entry.title, scripts: ["recipes.js"] },
    <ItemFrame
      parts={itemParts(pocket, getItem(pocket, entry.id))}
      tools={inUse && <RecipeTools id={entry.id} />}
      aside={inUse && <RecipeActions id={entry.id} joined={partsOf(pocket, entry.id).length > 0} />}
      wide
    >
      <JoinHints joins={joins} />
      <RecipeBody entry={entry} scaled={scaled} />
    </ItemFrame>,
  );
});

recipe.get("/export", (c) => {
  const entry = getRecipe(c.var.pocket, c.req.param("id"));
  return c.body(JSON.stringify(recipeJsonLd(entry, entry.recipe), null, 2), 200, {
    "content-type": "application/ld+json; charset=utf-8",
    "content-disposition": `attachment; filename="${fileNameOf(entry.title)}.json"`,
  });
});
