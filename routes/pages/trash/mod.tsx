import { Hono } from "hono";
import { destroyItem, emptyTrash, restoreItem, TRASH_DAYS } from "../../../pocket/organise/trash.ts";
import { findItems } from "../../../pocket/search/find.ts";
import { t } from "../../../views/language.ts";
import { TrashPage } from "../../../views/trash/page.tsx";
import type { AppEnv } from "../../env.ts";
import { done, page } from "../../render.tsx";

export const trash = new Hono<AppEnv>().basePath("/trash");

trash.get("/", async (c) => {
  const results = await findItems(c.var.pocket, {
    query: "is:trashed",
    sort: "updated",
    limit: 50,
    cursor: c.req.query("cursor"),
  });
  return page(c, { title: t("Trash"), narrow: true }, <TrashPage results={results} days={TRASH_DAYS} />);
});

trash.post("/empty", async (c) => {
  await emptyTrash(c.var.pocket);
  return done(c, { to: "/trash" });
});

trash.post("/:id/restore", (c) => {
  restoreItem(c.var.pocket, c.req.param("id"));
  return done(c, { part: null, news: { text: t("Restored") } });
});

trash.post("/:id/destroy", (c) => {
  destroyItem(c.var.pocket, c.req.param("id"));
  return done(c, { part: null });
});
