import { decodeHTML } from "entities";
import { z } from "zod";
import type { AnimeMedia } from "../../model/anime.ts";

/** A GraphQL fragment. Spread it as `...media`, and read the result with `Media`. */
export const MEDIA_FRAGMENT = `fragment media on Media {
  id idMal type title { romaji english native } synonyms coverImage { large } format source seasonYear
  startDate { year } countryOfOrigin studios(isMain: true) { nodes { name } } genres episodes averageScore
  popularity description relations { edges { relationType node { id } } }
}`;

const LINE_BREAK = /<br ?\/?>\n?/gi;
const TAG = /<\/?[a-z][^<>]*>/gi;
const BLANK_LINES = /\n{3,}/g;

const text = z.string().nullish().transform((value) => value?.trim() || null);
const count = z.number().nullish().transform((value) => value ?? null);

function listOf<Entry extends z.ZodType>(entry: Entry): z.ZodType<NonNullable<z.output<Entry>>[]> {
  return z.array(entry.nullable()).nullish().transform((list) => (list ?? []).flatMap((one) => one ?? []));
}

/** AniList's `Media` object, read into our own shape. AniList may leave any field but the id null. */
export const Media: z.ZodType<AnimeMedia> = z.object({
  id: z.number(),
  idMal: count,
  type: text,
  title: z.object({ romaji: text, english: text, native: text }).nullish(),
  synonyms: listOf(z.string()),
  coverImage: z.object({ large: text }).nullish(),
  format: text,
  source: text,
  seasonYear: count,
  startDate: z.object({ year: count }).nullish(),
  countryOfOrigin: text,
  studios: z.object({ nodes: listOf(z.object({ name: z.string() })) }).nullish(),
  genres: listOf(z.string()),
  episodes: count,
  averageScore: count,
  popularity: count,
  description: text,
  relations: z.object({
    edges: listOf(z.object({ relationType: text, node: z.object({ id: z.number() }).nullish() })),
  }).nullish(),
}).transform((media): AnimeMedia => {
  const related = (kind: string): number[] =>
    media.relations?.edges.flatMap(({ relationType, node }) => relationType === kind && node ? [node.id] : []) ?? [];
  return {
    anilist_id: media.id,
    mal_id: media.idMal,
    type: media.type === "MANGA" ? "MANGA" : "ANIME",
    english: media.title?.english ?? null,
    romaji: media.title?.romaji ?? null,
    native: media.title?.native ?? null,
    synonyms: media.synonyms,
    cover: media.coverImage?.large ?? null,
    format: media.format,
    source: media.source,
    year: media.startDate?.year ?? media.seasonYear,
    country: media.countryOfOrigin,
    studios: [...new Set(media.studios?.nodes.map(({ name }) => name))],
    genres: media.genres,
    episodes: media.episodes,
    score: media.averageScore,
    popularity: media.popularity,
    description: media.description && plainText(media.description),
    prequel_ids: related("PREQUEL"),
    sequel_ids: related("SEQUEL"),
  };
});

export const MediaPage: z.ZodType<AnimeMedia[]> = z.object({ media: listOf(Media) }).transform(({ media }) => media);

function plainText(html: string): string {
  return decodeHTML(html.replace(LINE_BREAK, "\n").replace(TAG, "")).replace(BLANK_LINES, "\n\n").trim();
}
