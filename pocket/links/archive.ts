import { TascaError } from "../../model/errors.ts";
import type { Priority } from "../../model/job.ts";
import { getSummary } from "../../store/items.ts";
import type { Pocket } from "../context.ts";
import { enqueue } from "../jobs/queue.ts";

/** Queues a copy of an item's page. An earlier copy stays until the new one is whole. */
export function requestArchive(pocket: Pocket, id: string, priority: Priority = "now"): void {
  const { url, title } = getSummary(pocket, id);
  if (!url) throw new TascaError("invalid_input", `"${title}" is not a link, so it has no page to archive.`);
  enqueue(pocket, { kind: "archive", item: id, payload: { priority }, priority });
}
