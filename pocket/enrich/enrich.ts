import type { Item } from "../../model/item.ts";
import type { Priority } from "../../model/job.ts";
import { setAutomaticSummary, setDetectedLanguage } from "../../store/enrich/enrichments.ts";
import { getItem } from "../../store/items.ts";
import type { Pocket } from "../context.ts";
import { enqueue } from "../jobs/queue.ts";
import { preferencesOf } from "../preferences.ts";
import { type Material, materialOf } from "./material.ts";
import { hasModel } from "./models.ts";
import { applyTags } from "./tags/apply.ts";
import { proposeTags } from "./tags/propose.ts";
import { sentencesOf } from "./text/sentences.ts";
import { pickSummary } from "./text/summary.ts";

/** A text shorter than this is its own summary, and not worth a model's time. */
const SHORTEST_FOR_MODEL = 200;
const LONGEST_DESCRIPTION = 500;

/** Gives an item its language, summary and tags from its own text, then queues whatever a model is to improve. */
export function enrichItem(pocket: Pocket, id: string, priority: Priority = "soon"): void {
  const { auto_summaries, auto_tags } = preferencesOf(pocket);
  pocket.db.transaction(() => {
    const item = getItem(pocket, id);
    const material = materialOf(pocket, item);
    const queue = (kind: string): void => enqueue(pocket, { kind, item: id, payload: { priority }, priority });
    if (material.language) setDetectedLanguage(pocket, id, material.language);
    if (auto_summaries && item.kind !== "snippet" && item.kind !== "recipe") {
      setAutomaticSummary(pocket, id, summaryOf(item, material));
      if (hasModel(pocket, "summaries") && material.text.length >= SHORTEST_FOR_MODEL) queue("model_summary");
    }
    // An attached note is found through the item that it is attached to.
    if (auto_tags && item.parent_id === null) {
      applyTags(pocket, id, proposeTags(pocket, item, material), priority);
      if (hasModel(pocket, "tags") && material.text.trim()) queue("model_tags");
    }
  });
}

/** A page with no prose, such as a shop's or a video's, may still describe itself. */
function summaryOf({ metadata: { description } }: Item, { title, text, language }: Material): string | null {
  const picked = pickSummary(title, text, language);
  if (picked || typeof description !== "string") return picked;
  const opening = sentencesOf(description.slice(0, 2 * LONGEST_DESCRIPTION)).slice(0, 3).map(({ text }) => text).join(
    " ",
  );
  return opening && opening.length <= LONGEST_DESCRIPTION && opening.length < text.length / 2 ? opening : null;
}
