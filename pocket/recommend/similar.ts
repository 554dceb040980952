import type { Asking, Recommendation, Recommendations } from "../../model/recommendation.ts";
import type { ShelfEntry } from "../../model/shelf.ts";
import { cachedMedia } from "../../store/anilist_cache.ts";
import { listShelf } from "../../store/anime.ts";
import { cachedVotes } from "../../store/shelf/recommendations.ts";
import { getEntry } from "../anime/watch.ts";
import type { Pocket } from "../context.ts";
import { runErrand } from "./errands.ts";
import { Taste } from "./taste.ts";
import { gatherVotes } from "./votes.ts";

/** The entry with this id, or by default the latest saved that AniList knows. */
export function subjectOf(pocket: Pocket, id?: string): ShelfEntry | undefined {
  return id ? getEntry(pocket, id) : listShelf(pocket).find(({ media }) => media);
}

/** What AniList's members recommend to those who liked an entry. */
export async function similarTo(
  pocket: Pocket,
  entry: ShelfEntry | undefined,
  { refresh, patienceMs }: Asking = {},
): Promise<Recommendations> {
  const id = entry?.media?.anilist_id;
  if (!id) return { items: [], missing: null, pending: false };
  const state = await runErrand(pocket, `similar ${id}`, () => gatherVotes(pocket, [id], refresh), patienceMs);
  const taste = new Taste(pocket);
  const ratings = new Map(cachedVotes(pocket.db, [id]).get(id)?.votes);
  const items = cachedMedia(pocket.db, [...ratings.keys()]).map(({ media }): Recommendation => ({
    media,
    reason: { kind: "votes", count: ratings.get(media.anilist_id)! },
    owned: taste.entryFor(media),
  }));
  return { ...state, items: items.filter(({ media, owned }) => owned || !taste.unwanted.has(media.anilist_id)) };
}
