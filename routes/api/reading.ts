import { z } from "zod";
import { HIGHLIGHT_COLORS } from "../../model/organising.ts";
import { highlightsMarkdown } from "../../pocket/reading/export.ts";
import {
  addToQueue,
  queuedIds,
  rememberProgress,
  removeFromQueue,
  reorderQueue,
  withProgress,
} from "../../pocket/reading/queue.ts";
import { getSummary } from "../../store/items.ts";
import { progressOf } from "../../store/reading_queue.ts";
import { ApiArea, listOf, pageOf, Paging } from "./endpoint.ts";
import { ItemSummaryReply } from "./shapes.ts";

const Progress = z.object({ progress: z.number().min(0).max(1).describe("The share of the text that has been read.") });

export const reading = new ApiArea("Reading");

reading.add(
  {
    route: "GET /queue",
    summary: "List the reading queue, in order",
    query: Paging,
    reply: listOf(ItemSummaryReply.extend(Progress.shape)),
  },
  ({ pocket, query }) => {
    const { items, next_cursor } = pageOf(queuedIds(pocket), query);
    return { items: withProgress(pocket, items), next_cursor };
  },
);

reading.add(
  { route: "POST /queue", summary: "Put an item last in the reading queue", body: z.object({ item_id: z.string() }) },
  ({ pocket, body }) => addToQueue(pocket, body.item_id),
);

reading.add(
  {
    route: "PUT /queue/reorder",
    summary: "Put queued items in this order, in the places that they hold",
    body: z.object({ item_ids: z.array(z.string()) }),
  },
  ({ pocket, body }) => reorderQueue(pocket, body.item_ids),
);

reading.add(
  { route: "DELETE /queue/:item_id", summary: "Take an item out of the reading queue" },
  ({ pocket, params }) => void removeFromQueue(pocket, params.item_id),
);

reading.add(
  { route: "GET /items/:id/progress", summary: "Get how far an item has been read", reply: Progress },
  ({ pocket, params }) => ({ progress: progressOf(pocket, getSummary(pocket, params.id).id) }),
);

reading.add(
  { route: "PUT /items/:id/progress", summary: "Set how far an item has been read", body: Progress },
  ({ pocket, params, body }) => rememberProgress(pocket, params.id, body.progress),
);

reading.add(
  {
    route: "GET /highlights/export",
    summary: "Get highlights as markdown",
    query: z.object({
      item: z.string().optional().describe("Only this item's."),
      color: z.enum(HIGHLIGHT_COLORS).optional(),
    }),
    status: 200,
  },
  async ({ pocket, query, c }) =>
    c.body(await highlightsMarkdown(pocket, query), 200, { "content-type": "text/markdown; charset=utf-8" }),
);
