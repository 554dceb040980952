import { TascaError } from "../../model/errors.ts";
import { findItemFile } from "../../store/item_files.ts";
import { getSummary, updateItem } from "../../store/items.ts";
import { jobsFlowingFrom } from "../../store/jobs.ts";
import type { Pocket } from "../context.ts";
import { enqueue } from "../jobs/queue.ts";
import type { ReadOptions } from "./options.ts";

/** Reads an item again from its original. What a person has edited or decided stays. */
export function reprocessItem(pocket: Pocket, id: string, options: ReadOptions = {}): void {
  pocket.db.transaction(() => {
    const item = getSummary(pocket, id);
    const kind = item.kind === "image" ? "read" : item.kind === "anime" ? "complete_anime" : "load";
    const hasOriginal = findItemFile(pocket, id, "original") || (item.url && item.kind !== "recipe");
    if (!hasOriginal) throw new TascaError("invalid_input", `"${item.title}" has no file or link to read again.`);
    const earlier = jobsFlowingFrom(pocket, id).find((job) => job.item_id === id && job.kind === kind);
    if (kind !== "complete_anime") updateItem(pocket, id, { state: "pending", error: null });
    enqueue(pocket, { kind, item: id, payload: { ...earlier?.payload, ...options }, priority: options.priority });
  });
}
