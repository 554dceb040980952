import { Hono } from "hono";
import { z } from "zod";
import type { Pocket } from "../../../pocket/context.ts";
import { applyBulk } from "../../../pocket/organise/bulk.ts";
import { addToQueue, queuedIds, removeFromQueue, reorderQueue, withProgress } from "../../../pocket/reading/queue.ts";
import { getSummary } from "../../../store/items.ts";
import { begunIds, queueTotals, unreadIds } from "../../../store/reading_queue.ts";
import type { Markup } from "../../../views/kit/markup.ts";
import type { News } from "../../../views/kit/toast.tsx";
import { t } from "../../../views/language.ts";
import { Queue } from "../../../views/queue/page.tsx";
import type { AppEnv, Exchange } from "../../env.ts";
import { Order, readForm } from "../../input.ts";
import { cameFrom, done, page } from "../../render.tsx";

const [PAGE_SIZE, OFFERED] = [50, 6];
const Shown = z.coerce.number().int().min(1).catch(PAGE_SIZE);

export const queue = new Hono<AppEnv>().basePath("/queue");

queue.get(
  "/",
  (c) => page(c, { title: t("Reading queue"), scripts: ["ordering.js"] }, queueOf(c.var.pocket, c.req.url)),
);

queue.post("/order", async (c) => {
  reorderQueue(c.var.pocket, (await readForm(c, Order)).ids);
  return redrawn(c);
});

queue.post("/:id/add", async (c) => {
  const { position } = await readForm(c, z.object({ position: z.coerce.number().int().optional() }));
  addToQueue(c.var.pocket, c.req.param("id"), position);
  return redrawn(c);
});

queue.post("/:id/remove", (c) => {
  const id = c.req.param("id");
  const position = removeFromQueue(c.var.pocket, id);
  const undo = { action: `/queue/${id}/add`, fields: { position: `${position}` } };
  return redrawn(c, position === undefined ? undefined : { text: t("Taken out of the queue"), undo });
});

queue.post("/:id/read", async (c) => {
  const { id } = getSummary(c.var.pocket, c.req.param("id"));
  const { undo } = await applyBulk(c.var.pocket, { action: "read", ids: [id] });
  return redrawn(c, undo ? { text: t("Marked as read"), undo: { action: `/undo/${undo}` } } : undefined);
});

for (const direction of ["up", "down"]) {
  queue.post(`/:id/${direction}`, (c) => {
    const [ids, id] = [queuedIds(c.var.pocket), c.req.param("id")!];
    const at = ids.indexOf(id);
    const swapped = direction === "up" ? [id, ids[at - 1]] : [ids[at + 1], id];
    reorderQueue(c.var.pocket, swapped.filter(Boolean));
    return redrawn(c);
  });
}

function redrawn(c: Exchange, news?: News): Response | Promise<Response> {
  return done(c, { part: queueOf(c.var.pocket, new URL(cameFrom(c), c.req.url)), news });
}

/** The queue as the page at `address` shows it. */
function queueOf(pocket: Pocket, address: string | URL): Markup {
  const shown = Shown.parse(new URL(address).searchParams.get("show"));
  const begun = begunIds(pocket, OFFERED);
  const unread = unreadIds(pocket, 2 * OFFERED).filter((id) => !begun.includes(id)).slice(0, OFFERED);
  return (
    <Queue
      queued={withProgress(pocket, queuedIds(pocket, shown))}
      totals={queueTotals(pocket)}
      begun={withProgress(pocket, begun)}
      unread={withProgress(pocket, unread)}
      more={shown + PAGE_SIZE}
    />
  );
}
