import { Hono } from "hono";
import { z } from "zod";
import { ShelfQuerySchema, TITLE_LANGUAGES } from "../../../model/shelf.ts";
import { groupSeries } from "../../../pocket/anime/series.ts";
import { countShelf, selectEntries, setShelfLook, shelfLook } from "../../../pocket/anime/shelf.ts";
import { listShelf } from "../../../store/anime.ts";
import { Charts } from "../../../views/anime/charts.tsx";
import { Cards, FirstSteps, Shelf } from "../../../views/anime/shelf.tsx";
import { t } from "../../../views/language.ts";
import type { AppEnv } from "../../env.ts";
import { readForm, readQuery } from "../../input.ts";
import { done, fragment, isPartial, page } from "../../render.tsx";

const Browsing = ShelfQuerySchema.extend({ from: z.coerce.number().int().min(0).default(0) });
const Look = z.object({ titles: z.enum(TITLE_LANGUAGES), grouped: z.stringbool().default(false) });

export const shelf = new Hono<AppEnv>();

shelf.get("/", (c) => {
  const [entries, look, title] = [listShelf(c.var.pocket), shelfLook(c.var.pocket), t("Anime")];
  if (entries.length === 0) return page(c, { title }, <FirstSteps title={title} />);
  const { from, ...query } = readQuery(c, Browsing);
  const chosen = selectEntries(entries, query, look.titles);
  const wall = { groups: look.grouped ? groupSeries(chosen) : chosen.map((entry) => [entry]), from, query, look };
  if (isPartial(c)) return fragment(c, <Cards {...wall} />);
  const waiting = entries.filter(({ waiting, media }) => waiting && !media).length;
  return page(c, { title }, <Shelf {...wall} counts={countShelf(entries)} waiting={waiting} />);
});

shelf.post("/look", async (c) => {
  setShelfLook(c.var.pocket, await readForm(c, Look));
  return done(c);
});

shelf.get("/charts", (c) => page(c, { title: t("Charts") }, <Charts counts={countShelf(listShelf(c.var.pocket))} />));
