import { Hono } from "hono";
import { z } from "zod";
import { shelfLook } from "../../../pocket/anime/shelf.ts";
import { byModel } from "../../../pocket/recommend/by_model.ts";
import { forYou } from "../../../pocket/recommend/for_you.ts";
import { plannedByTaste } from "../../../pocket/recommend/planned.ts";
import { similarTo, subjectOf } from "../../../pocket/recommend/similar.ts";
import { cachedMedia } from "../../../store/anilist_cache.ts";
import { listShelf } from "../../../store/anime.ts";
import { setUnwanted, unwantedIds } from "../../../store/shelf/recommendations.ts";
import { FirstSteps } from "../../../views/anime/shelf.tsx";
import { t } from "../../../views/language.ts";
import { RecommendationsPage } from "../../../views/recommendations/page.tsx";
import type { AppEnv } from "../../env.ts";
import { checked, many, readForm, readQuery } from "../../input.ts";
import { done, fragment, page } from "../../render.tsx";
import { forYouSection, modelSection, similarSection } from "./sections.tsx";

/** Refreshing sends what the page was opened with, and after it what has been chosen since. */
const latest = many(z.string().max(200)).transform((values) => values.at(-1) ?? "");
const Choices = z.object({ to: latest, mood: latest, compact: z.stringbool().optional() });
const AniListId = z.coerce.number().int().positive();

export const recommendations = new Hono<AppEnv>().basePath("/recommendations");

recommendations.get("/", async (c) => {
  const [{ pocket }, title] = [c.var, t("Recommendations")];
  if (listShelf(pocket).length === 0) return page(c, { title }, <FirstSteps title={title} />);
  const choices = readQuery(c, Choices);
  const [similar, mine, model] = await Promise.all([
    similarSection(pocket, choices),
    forYouSection(pocket),
    modelSection(pocket, choices.mood),
  ]);
  return page(
    c,
    { title },
    <RecommendationsPage
      sections={{ similar, forYou: mine, model }}
      planned={plannedByTaste(pocket)}
      unwanted={cachedMedia(pocket.db, unwantedIds(pocket)).map(({ media }) => media)}
      titles={shelfLook(pocket).titles}
    />,
  );
});

recommendations.get("/for-you", async (c) => fragment(c, await forYouSection(c.var.pocket)));
recommendations.get("/strip", async (c) => fragment(c, await forYouSection(c.var.pocket, { strip: true })));
recommendations.get("/similar", async (c) => fragment(c, await similarSection(c.var.pocket, readQuery(c, Choices))));
recommendations.get("/model", async (c) => fragment(c, await modelSection(c.var.pocket, readQuery(c, Choices).mood)));

recommendations.post("/refresh", async (c) => {
  const { pocket } = c.var;
  const { to, mood } = await readForm(c, Choices);
  // They are only started here. The page that follows waits for them, and tells of any failure.
  const afresh = { refresh: true, patienceMs: 0 };
  await Promise.all([
    similarTo(pocket, subjectOf(pocket, to), afresh),
    forYou(pocket, afresh),
    byModel(pocket, mood, afresh),
  ]);
  return done(c, { to: `/recommendations?${new URLSearchParams({ to, mood })}` });
});

recommendations.post("/unwanted/:id", (c) => {
  const id = checked(AniListId, c.req.param("id"));
  setUnwanted(c.var.pocket, id, true);
  return done(c, {
    part: null,
    news: { text: t("It will not be offered again"), undo: { action: `/recommendations/wanted/${id}` } },
  });
});

recommendations.post("/wanted/:id", (c) => {
  setUnwanted(c.var.pocket, checked(AniListId, c.req.param("id")), false);
  return done(c, { part: null });
});
