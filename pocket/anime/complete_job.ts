import type { Job } from "../../model/job.ts";
import { findAnime } from "../../store/anime.ts";
import type { Pocket } from "../context.ts";
import { mediaByIds } from "../titles/match.ts";
import { describeAnime } from "./save.ts";

/** Fetches the cover, studios and the rest for an entry that was confirmed from the offline index. */
export async function run(pocket: Pocket, job: Job): Promise<void> {
  const known = findAnime(pocket, job.item_id!)?.media;
  if (!known) return;
  const [media] = await mediaByIds(pocket, [known.anilist_id]);
  if (media) describeAnime(pocket, job.item_id!, media);
}
