import { fetchRecommendations, TITLES_PER_REQUEST } from "../../clients/anilist/recommendations.ts";
import type { Missing } from "../../model/recommendation.ts";
import { cachedVotes, saveVotes } from "../../store/shelf/recommendations.ts";
import type { Pocket } from "../context.ts";
import { inSlices } from "../slices.ts";
import { aniListOf, rememberMedia } from "../titles/catalogue.ts";
import { missingFrom } from "./errands.ts";

const FRESH_MS = 30 * 86_400_000;

/** Fetches the members' recommendations for those of `ids` that have none cached, or only old ones, in that order. */
export async function gatherVotes(pocket: Pocket, ids: number[], refresh = false): Promise<Missing | null> {
  const cached = cachedVotes(pocket.db, ids);
  const isFresh = (id: number): boolean =>
    pocket.now().getTime() - Date.parse(cached.get(id)?.fetched_at ?? "") < FRESH_MS;
  const wanted = ids.filter((id) => refresh || !isFresh(id));
  try {
    for (let at = 0; at < wanted.length; at += TITLES_PER_REQUEST) {
      const batch = wanted.slice(at, at + TITLES_PER_REQUEST);
      const found = await fetchRecommendations(aniListOf(pocket), batch);
      await inSlices(pocket, batch, (id) => {
        const recommended = found.get(id) ?? [];
        rememberMedia(pocket, recommended.map(({ media }) => media));
        saveVotes(
          pocket.db,
          id,
          recommended.map(({ media, rating }) => [media.anilist_id, rating]),
          pocket.now().toISOString(),
        );
      });
    }
    return null;
  } catch (error) {
    return missingFrom("anilist", error);
  }
}
