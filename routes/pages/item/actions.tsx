import { Hono } from "hono";
import { z } from "zod";
import { reprocessItem } from "../../../pocket/capture/reprocess.ts";
import { requestArchive } from "../../../pocket/links/archive.ts";
import { applyBulk } from "../../../pocket/organise/bulk.ts";
import { editItem } from "../../../pocket/organise/edit.ts";
import { restoreItem } from "../../../pocket/organise/trash.ts";
import { addToQueue, removeFromQueue } from "../../../pocket/reading/queue.ts";
import { nearDuplicates, relatedItems } from "../../../pocket/related/related.ts";
import { getItem, getSummary } from "../../../store/items.ts";
import { DuplicateWarning } from "../../../views/item/notices.tsx";
import { Copies } from "../../../views/item/origin.tsx";
import { Related } from "../../../views/item/related.tsx";
import { PageHead } from "../../../views/kit/page_parts.tsx";
import { t } from "../../../views/language.ts";
import type { AppEnv } from "../../env.ts";
import { readForm } from "../../input.ts";
import { done, fragment, isPartial, page } from "../../render.tsx";
import { originOf, toolbarOf } from "./parts.tsx";

const mark = z.stringbool().optional();
const Marks = z.object({ favorite: mark, archived: mark, queued: mark });

export const actions = new Hono<AppEnv>().basePath("/items/:id");

actions.post("/marks", async (c) => {
  const [{ pocket }, id] = [c.var, c.req.param("id")];
  const { queued, ...flags } = await readForm(c, Marks);
  if (queued !== undefined) (queued ? addToQueue : removeFromQueue)(pocket, id);
  const item = editItem(pocket, id, flags);
  const text = queued ? t("Added to your reading queue") : flags.archived && t("Archived");
  // Morphing keeps the keyboard's focus on the button that was pressed.
  c.header("hx-reswap", "outerMorph");
  return done(c, { part: toolbarOf(pocket, item), news: text ? { text } : undefined });
});

actions.post("/delete", async (c) => {
  const { id } = getSummary(c.var.pocket, c.req.param("id"));
  const { undo } = await applyBulk(c.var.pocket, { action: "delete", ids: [id] });
  return done(c, { news: { text: t("Moved to the trash"), undo: undo ? { action: `/undo/${undo}` } : undefined } });
});

actions.post("/restore", (c) => {
  restoreItem(c.var.pocket, c.req.param("id"));
  return done(c, { news: { text: t("Back in your pocket") } });
});

actions.post("/reload", (c) => {
  reprocessItem(c.var.pocket, c.req.param("id"), { priority: "now" });
  // Any other kind of item shows on its page that it is being read.
  const isAnime = getSummary(c.var.pocket, c.req.param("id")).kind === "anime";
  return done(c, { news: isAnime ? { text: t("Asking AniList again") } : undefined });
});

actions.get("/state", (c) => {
  const changed = getSummary(c.var.pocket, c.req.param("id")).state !== c.req.query("was");
  return c.body(null, 204, changed ? { "hx-refresh": "true" } : {});
});

actions.get(
  "/copies",
  (c) => fragment(c, <Copies {...originOf(c.var.pocket, getItem(c.var.pocket, c.req.param("id")))} />),
);

actions.post("/copies", (c) => {
  const [{ pocket }, id] = [c.var, c.req.param("id")];
  requestArchive(pocket, id);
  return done(c, { part: <Copies {...originOf(pocket, getItem(pocket, id))} /> });
});

actions.get("/related", (c) => {
  const { id, title } = getSummary(c.var.pocket, c.req.param("id"));
  const twins = nearDuplicates(c.var.pocket, id);
  const warning = twins.length > 0 && <DuplicateWarning items={twins} />;
  const related = <Related items={relatedItems(c.var.pocket, id, { limit: 6 })} />;
  if (isPartial(c)) {
    return fragment(c, <>{related}{warning && <hx-partial hx-target="#item-duplicates">{warning}</hx-partial>}</>);
  }
  return page(
    c,
    { title, narrow: true },
    <>
      <PageHead title={title} />
      {warning}
      {related}
    </>,
  );
});
