import { Hono } from "hono";
import { modelStatus } from "../../../pocket/search/models.ts";
import { modelDownload } from "../../../pocket/settings/model_download.ts";
import type { Markup } from "../../../views/kit/markup.ts";
import { t } from "../../../views/language.ts";
import { QueryGuide, SearchModel } from "../../../views/settings/search.tsx";
import type { AppEnv, Exchange } from "../../env.ts";
import { done, fragment, isPartial } from "../../render.tsx";
import { settingsPage } from "./frame.tsx";

function modelOf({ var: { pocket } }: Exchange): Markup {
  const { running, fault } = pocket.use(modelDownload);
  const { provider, folder } = pocket.config.embeddings;
  const installable = provider === "local" && !folder;
  return <SearchModel status={modelStatus(pocket)} installable={installable} downloading={running} fault={fault} />;
}

export const search = new Hono<AppEnv>();

search.get(
  "/settings/search",
  (c) => isPartial(c) ? fragment(c, modelOf(c)) : settingsPage(c, t("Search"), [modelOf(c), <QueryGuide />]),
);

search.post("/settings/engines/embeddings/install", (c) => {
  c.var.pocket.use(modelDownload).start();
  return done(c, { part: modelOf(c), to: "/settings/search" });
});
