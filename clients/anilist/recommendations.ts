import { z } from "zod";
import type { AnimeMedia } from "../../model/anime.ts";
import type { AniList } from "./client.ts";
import { Media, MEDIA_FRAGMENT } from "./media.ts";

/** Each brings a dozen whole entries, so more would make a slow reply. */
export const TITLES_PER_REQUEST = 25;
const QUERY = `query ($ids: [Int]) { Page(perPage: ${TITLES_PER_REQUEST}) { media(id_in: $ids) {
  id recommendations(sort: RATING_DESC, perPage: 12) { nodes { rating mediaRecommendation { isAdult ...media } } }
} } } ${MEDIA_FRAGMENT}`;

const Node = z.object({
  rating: z.number().nullish(),
  mediaRecommendation: z.looseObject({ isAdult: z.boolean().nullish() })
    .transform((media): unknown => media.isAdult ? null : media).pipe(Media.nullable()).nullish(),
});
const Reply = z.object({
  Page: z.object({
    media: z.array(
      z.object({ id: z.number(), recommendations: z.object({ nodes: z.array(Node.nullable()) }).nullish() }),
    ),
  }),
});

export interface Recommended {
  media: AnimeMedia;
  rating: number;
}

/** What AniList's members recommend for each of `ids`, best first. What they voted down, and adult titles, are left out. */
export async function fetchRecommendations(aniList: AniList, ids: number[]): Promise<Map<number, Recommended[]>> {
  const { Page } = await aniList.query({ query: QUERY, variables: { ids } }, Reply);
  return new Map(Page.media.map(({ id, recommendations }) => {
    const nodes = (recommendations?.nodes ?? []).map((node) => ({
      media: node?.mediaRecommendation,
      rating: node?.rating ?? 0,
    }));
    return [id, nodes.flatMap(({ media, rating }) => media && rating > 0 ? { media, rating } : [])];
  }));
}
