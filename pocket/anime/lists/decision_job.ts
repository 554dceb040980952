import type { Job } from "../../../model/job.ts";
import { findEntry } from "../../../store/anime.ts";
import { findingsIn } from "../../../store/findings.ts";
import { saveMerge, takeMerge } from "../../../store/shelf/merges.ts";
import type { Pocket } from "../../context.ts";
import { restoreItem, trashItem } from "../../organise/trash.ts";
import { type Merge, mergeEntry, unmerge } from "../merge.ts";

/**
 * Moves an imported entry's status, score and notes to the title that the person chose for it in review, or back.
 * The trigger `anime_decided` queues it. The emptied entry waits in the trash, since the finding hangs on it.
 */
export function run(pocket: Pocket, job: Job): void {
  const id = job.item_id!;
  pocket.db.transaction(() => {
    const chosen = findingsIn(pocket, id).find(({ kind, state }) => kind === "anime" && state === "accepted")
      ?.target_id;
    const earlier = takeMerge<Merge>(pocket, id);
    if (earlier && earlier.into === chosen) return saveMerge(pocket, id, earlier);
    // With its entry removed for good there is nothing to give back, and nothing that the person wants back.
    if (earlier && !findEntry(pocket, earlier.into)) return;
    if (earlier) {
      restoreItem(pocket, id);
      unmerge(pocket, id, earlier);
    }
    if (!chosen || chosen === id || findEntry(pocket, id)?.trashed_at) return;
    saveMerge(pocket, id, mergeEntry(pocket, id, chosen));
    trashItem(pocket, id);
  });
}
