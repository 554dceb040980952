import { serve } from "./server.ts";

/** A title for the stand-in. Only `id` and one name are needed. */
export interface Title {
  id: number;
  idMal?: number;
  type?: "ANIME" | "MANGA";
  romaji?: string;
  english?: string;
  native?: string;
  synonyms?: string[];
  format?: string;
  source?: string;
  year?: number;
  studios?: string[];
  genres?: string[];
  episodes?: number;
  score?: number;
  popularity?: number;
  cover?: string;
  description?: string;
  prequels?: number[];
  sequels?: number[];
  /** Ids of the titles recommended for it, best first. */
  recommended?: number[];
}

// deno-fmt-ignore
export const TITLES: Title[] = [
  { id: 101348, idMal: 37521, romaji: "VINLAND SAGA", english: "Vinland Saga", native: "ヴィンランド・サガ", year: 2019, episodes: 24, studios: ["Wit Studio"], genres: ["Action", "Adventure", "Drama"], score: 87, sequels: [136430], description: "A boy sails with the man he hates.<br><br>\n<i>Revenge</i> &amp; what follows." },
  { id: 136430, idMal: 49387, romaji: "VINLAND SAGA SEASON 2", english: "Vinland Saga Season 2", year: 2023, episodes: 24, studios: ["MAPPA"], genres: ["Action", "Drama"], score: 88, prequels: [101348] },
  { id: 457, idMal: 457, romaji: "Mushishi", english: "MUSHI-SHI", native: "蟲師", year: 2005, episodes: 26, studios: ["Artland"], genres: ["Mystery", "Slice of Life"], score: 85 },
  { id: 128547, idMal: 46102, romaji: "Odd Taxi", english: "ODDTAXI", year: 2021, episodes: 13, source: "ORIGINAL", studios: ["OLM"], genres: ["Drama", "Mystery"], score: 85 },
  { id: 97986, idMal: 34599, romaji: "Made in Abyss", english: "Made in Abyss", year: 2017, episodes: 13, studios: ["Kinema Citrus"], genres: ["Adventure", "Fantasy"], score: 84 },
  { id: 21366, idMal: 31646, romaji: "3-gatsu no Lion", english: "March comes in like a lion", year: 2016, episodes: 22, studios: ["Shaft"], genres: ["Drama", "Slice of Life"], score: 83 },
  { id: 21234, idMal: 31043, romaji: "Boku dake ga Inai Machi", english: "ERASED", year: 2016, episodes: 12, studios: ["A-1 Pictures"], genres: ["Mystery", "Psychological"], score: 81 },
  { id: 21827, idMal: 33352, romaji: "Violet Evergarden", english: "Violet Evergarden", year: 2018, episodes: 13, source: "LIGHT_NOVEL", studios: ["Kyoto Animation"], genres: ["Drama", "Fantasy"], score: 85 },
  { id: 103047, idMal: 37987, romaji: "Violet Evergarden Movie", english: "Violet Evergarden: the Movie", format: "MOVIE", year: 2020, episodes: 1, source: "LIGHT_NOVEL", studios: ["Kyoto Animation"], genres: ["Drama"], score: 87, prequels: [21827] },
  { id: 21507, idMal: 32182, romaji: "Mob Psycho 100", english: "Mob Psycho 100", year: 2016, episodes: 12, studios: ["bones"], genres: ["Action", "Comedy"], score: 84 },
  { id: 124080, idMal: 42897, romaji: "Horimiya", english: "Horimiya", year: 2021, episodes: 13, studios: ["CloverWorks"], genres: ["Comedy", "Romance"], score: 81 },
  { id: 120377, idMal: 42310, romaji: "Cyberpunk: Edgerunners", english: "Cyberpunk: Edgerunners", format: "ONA", year: 2022, episodes: 10, source: "VIDEO_GAME", studios: ["Trigger"], genres: ["Action", "Sci-Fi"], score: 85 },
  { id: 154587, idMal: 52991, romaji: "Sousou no Frieren", english: "Frieren: Beyond Journey’s End", native: "葬送のフリーレン", year: 2023, episodes: 28, studios: ["Madhouse"], genres: ["Adventure", "Fantasy"], score: 91 },
  { id: 21, idMal: 21, romaji: "ONE PIECE", english: "ONE PIECE", year: 1999, studios: ["Toei Animation"], genres: ["Action", "Adventure"], score: 87 },
  { id: 30013, idMal: 13, type: "MANGA", romaji: "ONE PIECE", english: "One Piece", format: "MANGA", source: "ORIGINAL", year: 1997, genres: ["Action", "Adventure"], score: 91 },
];

export interface Operation {
  query: string;
  variables: Record<string, unknown>;
}

const FIELD = /(?:(\w+): *)?\b(Page|Media)\(([^)]*)\)(?:\s*\{[^(]*?\bmedia\(([^)]*)\))?/g;
const ARGUMENT = /(\w+): *(\$?\w+)/g;

/**
 * A loopback AniList over `TITLES` and `more`. Like the real one, it wants a referer and forgives no typos.
 * `intercept` may answer in its place, for faults and for other queries. It can be set at any time.
 */
export function serveAniList(more: Title[] = [], intercept?: (operation: Operation) => Response | undefined) {
  const titles = [...new Map([...TITLES, ...more].map((title) => [title.id, title])).values()];
  const operations: Operation[] = [];
  const server = serve(async (request) => {
    const operation: Operation = await request.json();
    operations.push(operation);
    if (!request.headers.has("referer")) return aniListError(403, "The AniList API has been temporarily disabled.");
    return standIn.intercept?.(operation) ?? answer(titles, operation);
  });
  const standIn = { ...server, operations, intercept, config: { anilist: { base_url: server.url } } };
  return standIn;
}

const RATE_HEADERS = { "x-ratelimit-limit": "60000", "x-ratelimit-remaining": "59999" };

export function aniListError(status: number, message: string, headers: Record<string, string> = {}) {
  const body = { data: null, errors: [{ message, status }] };
  return Response.json(body, { status, headers: { ...RATE_HEADERS, ...headers } });
}

/** A title as AniList's `Media` object. */
export function mediaJson(title: Title) {
  const related = (ids: number[] = [], relationType: string) => ids.map((id) => ({ relationType, node: { id } }));
  return {
    id: title.id,
    idMal: title.idMal ?? null,
    type: title.type ?? "ANIME",
    title: { romaji: title.romaji ?? title.english, english: title.english ?? null, native: title.native ?? null },
    synonyms: title.synonyms ?? [],
    coverImage: { large: title.cover ?? null },
    format: title.format ?? "TV",
    source: title.source ?? "MANGA",
    startDate: { year: title.year ?? null },
    countryOfOrigin: "JP",
    studios: { nodes: (title.studios ?? []).map((name) => ({ name })) },
    genres: title.genres ?? [],
    episodes: title.episodes ?? null,
    averageScore: title.score ?? null,
    popularity: title.popularity ?? 100_000,
    description: title.description ?? null,
    relations: { edges: [...related(title.prequels, "PREQUEL"), ...related(title.sequels, "SEQUEL")] },
  };
}

function answer(titles: Title[], { query, variables }: Operation) {
  const withRecommendations = (title: Title) => {
    const nodes = (title.recommended ?? []).map((id, at) => ({
      rating: 100 - at,
      mediaRecommendation: titles.filter((other) => other.id === id).map(mediaJson)[0] ?? null,
    }));
    return { ...mediaJson(title), recommendations: { nodes } };
  };
  const data: Record<string, unknown> = {};
  for (const [, alias, field, own, nested] of query.matchAll(FIELD)) {
    const pairs = [...(field === "Page" ? nested : own).matchAll(ARGUMENT)];
    const filter = Object.fromEntries(pairs.map(([, name, value]) => [name, variables[value.slice(1)] ?? value]));
    const media = titles.filter((title) => passes(title, filter)).map(withRecommendations);
    if (field === "Media" && media.length === 0) return aniListError(404, "Not Found.");
    data[alias ?? field] = field === "Page" ? { pageInfo: { hasNextPage: false }, media } : media[0];
  }
  return Response.json({ data }, { headers: RATE_HEADERS });
}

function passes(title: Title, filter: Record<string, unknown>) {
  const among = (wanted: unknown, id?: number) => wanted === undefined || [wanted].flat().map(Number).includes(id!);
  const words = (text: unknown): string[] => String(text).toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  const asked = words(filter.search);
  const answers = (name: string[]) => name.join("") === asked.join("") || asked.every((word) => name.includes(word));
  const names = [title.romaji, title.english, title.native, ...title.synonyms ?? []].filter(Boolean).map(words);
  return (filter.type === undefined || filter.type === (title.type ?? "ANIME")) &&
    among(filter.id_in ?? filter.id, title.id) && among(filter.idMal_in ?? filter.idMal, title.idMal) &&
    (filter.search === undefined || names.some(answers));
}
