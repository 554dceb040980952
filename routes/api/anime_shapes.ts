import { z } from "zod";
import { type AnimeMedia, displayTitle } from "../../model/anime.ts";
import { episodesSeen, type ShelfEntry, WatchSchema } from "../../model/shelf.ts";
import type { Pocket } from "../../pocket/context.ts";
import { summariesOf } from "../../store/items.ts";
import { ItemSummaryReply } from "./shapes.ts";

const [text, number] = [z.string().nullable(), z.number().nullable()];
export const Title = z.object({
  title: z.string(),
  anilist_id: number,
  mal_id: number,
  english: text,
  romaji: text,
  native: text,
  format: text,
  year: number,
  episodes: number,
  genres: z.array(z.string()),
  studios: z.array(z.string()),
  cover: text.describe("The cover's address on AniList."),
  average_score: number.describe("AniList's, out of 100."),
}).meta({ id: "AnimeTitle" });
export const Entry = z.object({
  ...ItemSummaryReply.shape,
  ...Title.shape,
  ...WatchSchema.shape,
  review_id: text.describe("The finding that asks which title this is."),
}).meta({ id: "Anime" });
export const Recommended = Title.extend({
  reason: z.string(),
  item_id: text.describe("Its entry, if it is on the shelf."),
}).meta({ id: "Recommendation" });

export function titleOf(media: AnimeMedia | null, entry?: ShelfEntry): z.output<typeof Title> {
  const { mal_id, format, year, episodes } = entry ?? media!;
  const { anilist_id = null, english = null, romaji = null, native = null, cover = null, genres = [], studios = [] } =
    media ?? {};
  const title = entry?.title ?? displayTitle(media!);
  const average_score = media?.score ?? null;
  return {
    title,
    anilist_id,
    mal_id,
    english,
    romaji,
    native,
    format,
    year,
    episodes,
    genres,
    studios,
    cover,
    average_score,
  };
}

export function described(pocket: Pocket, entries: ShelfEntry[]): z.output<typeof Entry>[] {
  return summariesOf(pocket, entries.map(({ id }) => id)).map((item, at) => {
    const { media, status, score, review_id } = entries[at];
    return { ...item, ...titleOf(media, entries[at]), status, progress: episodesSeen(entries[at]), score, review_id };
  });
}
