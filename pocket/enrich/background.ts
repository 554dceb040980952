import { hasSomethingToRead } from "../../store/enrich/enrichments.ts";
import type { Pocket } from "../context.ts";
import type { ItemEvent } from "../events.ts";
import type { Background, JobKind } from "../jobs/background.ts";
import { enqueue } from "../jobs/queue.ts";

function queueEnrichment(pocket: Pocket, event: ItemEvent): void {
  if (event.type !== "ready" || !hasSomethingToRead(pocket, event.item)) return;
  const priority = event.priority === "bulk" ? "bulk" : "soon";
  enqueue(pocket, { kind: "enrich", item: event.item, payload: { priority }, priority });
}

const modelJob: JobKind = { lane: "network", patient: true, module: () => import("./with_model/job.ts") };

export const background: Background = {
  listeners: [queueEnrichment],
  jobs: {
    enrich: { lane: "housekeeping", module: () => import("./enrich_job.ts") },
    model_summary: modelJob,
    model_tags: modelJob,
  },
  chores: [{ name: "insights", everyMs: 20_000, module: () => import("./home/chore.ts") }],
};
