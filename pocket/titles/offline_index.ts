import { readFile } from "node:fs/promises";
import { setImmediate as nextTurn } from "node:timers/promises";
import manifest from "../../deno.json" with { type: "json" };
import type { AnimeMedia } from "../../model/anime.ts";
import {
  cachedMedia,
  hasIndexEdition,
  idsWithNameHolding,
  type NamedMedia,
  namesNear,
  saveIndexEdition,
  saveMedia,
} from "../../store/anilist_cache.ts";
import type { Context } from "../context.ts";
import { keySimilarity } from "./likeness.ts";
import { allTitles, nameOf } from "./names.ts";

const EDITION = manifest.imports["bangumi-data"];
const FORMATS: Record<string, string> = { tv: "TV", movie: "MOVIE", ova: "OVA", web: "ONA" };
const ENTRIES_PER_TURN = 500;
const LEAST_SIMILARITY = 0.7;
const MOST_RESULTS = 30;
const SHORTEST_FRAGMENT = 4;

interface BangumiItem {
  title: string;
  titleTranslate: { en?: string[]; ja?: string[] };
  type: string;
  begin: string;
  sites: { site: string; id?: string }[];
}

export function named(media: AnimeMedia): NamedMedia {
  return { media, keys: [...new Set(allTitles(media).map((title) => nameOf(title).key))].filter(Boolean) };
}

/** Entries of bangumi-data and of earlier replies whose names are like `title`, or hold it. */
export async function indexedLike(context: Context, title: string): Promise<AnimeMedia[]> {
  await ensureIndex(context);
  const { key } = nameOf(title);
  if (!key) return [];
  const near = namesNear(context.db, key, Math.ceil(key.length * (1 - LEAST_SIMILARITY)))
    .map(({ key: other, media_id }) => ({ media_id, similarity: keySimilarity(key, other) }))
    .filter(({ similarity }) => similarity >= LEAST_SIMILARITY)
    .sort((a, b) => b.similarity - a.similarity)
    .slice(0, MOST_RESULTS)
    .map(({ media_id }) => media_id);
  const holding = key.length < SHORTEST_FRAGMENT ? [] : idsWithNameHolding(context.db, key, MOST_RESULTS);
  return cachedMedia(context.db, [...new Set([...near, ...holding])]).map(({ media }) => media);
}

/** Copies bangumi-data into the database the first time that it is needed, so that it is never held in memory. */
export async function ensureIndex(context: Context): Promise<void> {
  try {
    await context.use(fillIndex);
  } catch (error) {
    // Forgetting the failed attempt lets the next call try again. Discarding it only throws the same error.
    await context.discard(fillIndex).catch(() => {});
    throw error;
  }
}

async function fillIndex({ db }: Context): Promise<void> {
  if (hasIndexEdition(db, EDITION)) return;
  const entries = await readBangumi();
  for (let at = 0; at < entries.length; at += ENTRIES_PER_TURN) {
    saveMedia(db, entries.slice(at, at + ENTRIES_PER_TURN).map(named), null);
    await nextTurn();
  }
  saveIndexEdition(db, EDITION);
}

async function readBangumi(): Promise<AnimeMedia[]> {
  // Read, not imported: a module would stay in memory for good.
  const text = await readFile(new URL(import.meta.resolve("bangumi-data")), "utf8");
  const { items }: { items: BangumiItem[] } = JSON.parse(text);
  const entries = items.flatMap((item) => mediaOf(item) ?? []);
  // A long series is listed again for each new arc. The first listing carries its own name.
  return [...Map.groupBy(entries, (media) => media.anilist_id).values()].map(([first]) => first);
}

function mediaOf({ title, titleTranslate: { en = [], ja = [] }, type, begin, sites }: BangumiItem): AnimeMedia | null {
  const idAt = (name: string): number | null => Number(sites.find(({ site }) => site === name)?.id) || null;
  const id = idAt("aniList");
  if (!id) return null;
  return {
    anilist_id: id,
    mal_id: idAt("mal"),
    type: "ANIME",
    english: en[0] ?? null,
    romaji: null,
    native: title,
    synonyms: [...en.slice(1), ...ja],
    cover: null,
    format: FORMATS[type] ?? null,
    source: null,
    year: Number(begin.slice(0, 4)) || null,
    country: null,
    studios: [],
    genres: [],
    episodes: null,
    score: null,
    popularity: null,
    description: null,
    prequel_ids: [],
    sequel_ids: [],
    partial: true,
  };
}
