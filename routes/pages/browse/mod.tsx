import { Hono } from "hono";
import { z } from "zod";
import { BULK_ACTIONS } from "../../../model/organising.ts";
import { applyBulk } from "../../../pocket/organise/bulk.ts";
import { createCollection } from "../../../pocket/organise/collections.ts";
import { tagList } from "../../../pocket/organise/tagging.ts";
import { undo } from "../../../pocket/organise/undo.ts";
import { findItems } from "../../../pocket/search/find.ts";
import { PaletteResults } from "../../../views/browse/palette.tsx";
import { t, tn } from "../../../views/language.ts";
import type { AppEnv } from "../../env.ts";
import { many, readForm } from "../../input.ts";
import { done, fragment } from "../../render.tsx";
import { showList } from "./list.tsx";

const Selection = z.object({
  action: z.enum(BULK_ACTIONS),
  ids: many(z.string()),
  query: z.string().optional(),
  tags: z.string().default("").transform(tagList),
  collection_id: z.string().optional(),
});

export const browse = new Hono<AppEnv>();

browse.get("/collection", (c) => showList(c, t("Everything"), "grid"));
browse.get("/search", (c) => showList(c, t("Search"), "list"));

browse.get("/palette", async (c) => {
  const text = c.req.query("q") ?? "";
  const items = text.trim() ? (await findItems(c.var.pocket, { query: text, limit: 6 })).items : [];
  return fragment(c, <PaletteResults text={text} items={items} />);
});

browse.post("/collection/bulk", async (c) => {
  const { ids, query, ...action } = await readForm(c, Selection);
  const { changed, failed, undo } = await applyBulk(c.var.pocket, {
    ...action,
    ...query === undefined ? { ids } : { query },
  });
  const text = [
    action.action === "delete"
      ? tn(changed, "{count} item moved to the trash.", "{count} items moved to the trash.")
      : tn(changed, "{count} item changed.", "{count} items changed."),
    failed.length > 0 && t("{count} not: {reason}", { count: failed.length, reason: failed[0].reason }),
  ].filter(Boolean).join(" ");
  return done(c, { news: { text, undo: undo ? { action: `/undo/${undo}` } : undefined } });
});

browse.post("/collection/save", async (c) => {
  const { query } = await readForm(c, z.object({ query: z.string().trim().min(1).max(2000) }));
  const { id } = createCollection(c.var.pocket, { name: query.slice(0, 200), query });
  return done(c, { to: `/collections/${id}`, news: { text: t("Saved as a smart collection") } });
});

browse.post("/undo/:token", async (c) => {
  await undo(c.var.pocket, c.req.param("token"));
  return done(c, { news: { text: t("Undone") } });
});
