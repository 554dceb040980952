import { Hono } from "hono";
import { RecipeEditSchema } from "../../../model/cookbook.ts";
import { getRecipe } from "../../../pocket/recipes/cookbook.ts";
import { sourceIdsOf } from "../../../pocket/recipes/sources.ts";
import { BLANK_RECIPE, editRecipe, writeRecipe } from "../../../pocket/recipes/write.ts";
import { findItemFile } from "../../../store/item_files.ts";
import { getItem } from "../../../store/items.ts";
import { t } from "../../../views/language.ts";
import { RecipeEditor } from "../../../views/recipes/editor.tsx";
import type { AppEnv } from "../../env.ts";
import { readForm } from "../../input.ts";
import { done, page } from "../../render.tsx";

export const editing = new Hono<AppEnv>().basePath("/recipes");

editing.get(
  "/new",
  (c) => page(c, { title: t("Write a recipe") }, <RecipeEditor recipe={BLANK_RECIPE} sources={[]} />),
);

editing.post("/new", async (c) => {
  const { id } = writeRecipe(c.var.pocket, await readForm(c, RecipeEditSchema));
  return done(c, { to: `/recipes/${id}`, news: { text: t("Recipe saved") } });
});

editing.get("/:id/edit", (c) => {
  const { pocket } = c.var;
  const { id, title, recipe } = getRecipe(pocket, c.req.param("id"));
  const sources = sourceIdsOf(pocket, id).map((source) => ({
    item: getItem(pocket, source),
    role: findItemFile(pocket, source, "display")?.role ?? "original",
  }));
  return page(c, { title: t("Edit recipe") }, <RecipeEditor id={id} recipe={{ ...recipe, title }} sources={sources} />);
});

editing.post("/:id/edit", async (c) => {
  const { id } = editRecipe(c.var.pocket, c.req.param("id"), await readForm(c, RecipeEditSchema));
  return done(c, { to: `/recipes/${id}`, news: { text: t("Recipe saved") } });
});
