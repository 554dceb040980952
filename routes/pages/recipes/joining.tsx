import { Hono } from "hono";
import { z } from "zod";
import { getRecipe } from "../../../pocket/recipes/cookbook.ts";
import { joinRecipes, previewJoin, separateRecipe } from "../../../pocket/recipes/join.ts";
import { dismissJoin } from "../../../pocket/recipes/likely_joins.ts";
import { joinCandidates } from "../../../pocket/recipes/sources.ts";
import { getSummary } from "../../../store/items.ts";
import { t } from "../../../views/language.ts";
import { JoinChooser, JoinPreview } from "../../../views/recipes/joining.tsx";
import type { AppEnv } from "../../env.ts";
import { checked, many, readForm } from "../../input.ts";
import { done, page } from "../../render.tsx";

const Chosen = z.object({ ids: many(z.string()).pipe(z.array(z.string()).max(20)) });

export const joining = new Hono<AppEnv>().basePath("/recipes");

joining.get("/join", (c) => {
  const { pocket } = c.var;
  const { ids } = checked(Chosen, c.req.queries());
  if (ids.length < 2) return done(c, { news: { text: t("Tick at least two pieces to join."), bad: true } });
  // The cookbook lists the newest first, but a recipe is captured from its top.
  const pieces = (c.req.query("from") === "cookbook" ? ids.toReversed() : ids).map((id) => getSummary(pocket, id));
  const recipe = previewJoin(pocket, pieces.map(({ id }) => id));
  return page(c, { title: t("Join into one recipe") }, <JoinPreview pieces={pieces} recipe={recipe} />);
});

joining.post("/join", async (c) => {
  const { id } = joinRecipes(c.var.pocket, (await readForm(c, Chosen)).ids);
  const news = { text: t("Joined into one recipe"), undo: { action: `/recipes/${id}/separate` } };
  return done(c, { to: `/recipes/${id}`, news });
});

joining.post("/join/dismiss", async (c) => {
  dismissJoin(c.var.pocket, (await readForm(c, Chosen)).ids);
  return done(c);
});

joining.get("/:id/join", (c) => {
  const { pocket } = c.var;
  const entry = getRecipe(pocket, c.req.param("id"));
  const candidates = joinCandidates(pocket, entry.id);
  return page(c, { title: t("Join into one recipe") }, <JoinChooser entry={entry} candidates={candidates} />);
});

joining.post("/:id/separate", (c) => {
  const ids = separateRecipe(c.var.pocket, c.req.param("id"));
  return done(c, { to: ids.length > 1 ? "/recipes" : `/recipes/${ids[0]}`, news: { text: t("Separated again") } });
});
