import { IDS_PER_REQUEST } from "../../clients/anilist/client.ts";
import { Turns } from "../../clients/turns.ts";
import type { AnimeMedia } from "../../model/anime.ts";
import type { TascaError } from "../../model/errors.ts";
import type { Job } from "../../model/job.ts";
import { cachedMedia } from "../../store/anilist_cache.ts";
import { findAnime, partlyKnownIds } from "../../store/anime.ts";
import type { Pocket } from "../context.ts";
import { mediaByIds } from "../titles/match.ts";
import { describeAnime } from "./save.ts";

/** These jobs take turns, so that one request answers the next fifty of them. */
function turns(): Turns {
  return new Turns(1);
}

/** Fetches the cover, studios and the rest for an entry that is known only in part, or is being reloaded. */
export async function run(pocket: Pocket, job: Job): Promise<void> {
  const idNow = (): number | undefined => findAnime(pocket, job.item_id!)?.media?.anilist_id;
  const id = idNow();
  if (!id) return;
  const media = await pocket.use(turns).take(() => fetchWithOthers(pocket, id));
  if (media && idNow() === id) describeAnime(pocket, job.item_id!, media, "soon");
}

async function fetchWithOthers(pocket: Pocket, id: number): Promise<AnimeMedia | undefined> {
  const others = cachedMedia(pocket.db, [id])[0]?.fetched_at ? [] : partlyKnownIds(pocket, IDS_PER_REQUEST - 1);
  let outage: TascaError | undefined;
  const found = await mediaByIds(pocket, [id, ...others], { onOutage: (fault) => outage = fault });
  const media = found.find(({ anilist_id, partial }) => anilist_id === id && !partial);
  if (!media && outage) throw outage;
  return media;
}
