import { Hono } from "hono";
import { homeInsights } from "../../../pocket/enrich/insights.ts";
import { pocketStats } from "../../../pocket/enrich/stats.ts";
import { findItems } from "../../../pocket/search/find.ts";
import { HomePage } from "../../../views/home/page.tsx";
import { Welcome } from "../../../views/home/welcome.tsx";
import { t } from "../../../views/language.ts";
import type { AppEnv } from "../../env.ts";
import { page } from "../../render.tsx";

export const home = new Hono<AppEnv>();

home.get("/", async (c) => {
  const { pocket } = c.var;
  const { items } = await findItems(pocket, { limit: 8, counted: false });
  const body = items.length
    ? <HomePage stats={pocketStats(pocket)} recent={items} insights={homeInsights(pocket)} />
    : <Welcome />;
  return page(c, { title: t("Home") }, body);
});
