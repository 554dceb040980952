import { AniList, IDS_PER_REQUEST, type Search } from "../../clients/anilist/client.ts";
import type { AnimeMedia } from "../../model/anime.ts";
import { TascaError } from "../../model/errors.ts";
import { cachedMedia, cachedSearch, saveMedia, saveSearch } from "../../store/anilist_cache.ts";
import type { Context } from "../context.ts";
import { named } from "./names.ts";
import { ensureIndex } from "./offline_index.ts";

const DAY_MS = 86_400_000;
const FRESH_MS = 30 * DAY_MS;
/** A title that AniList lacks may have been announced only today. */
const EMPTY_FRESH_MS = 3 * DAY_MS;

/** What a search found, or why AniList gave no answer. */
export interface Answer {
  found: AnimeMedia[];
  outage?: TascaError;
}

interface Shared {
  clients: Map<string, AniList>;
  searching: Map<string, Promise<Answer>>;
}

function share(): Shared {
  return { clients: new Map(), searching: new Map() };
}

/** The context's one client for the configured address, so that every caller draws on one allowance. */
export function aniListOf(context: Context): AniList {
  const { clients } = context.use(share);
  const url = context.config.anilist.base_url;
  if (!clients.has(url)) clients.set(url, new AniList(context.http, url, () => context.now().getTime()));
  return clients.get(url)!;
}

/** Keeps entries that another query brought, so that they can be found offline too. */
export function rememberMedia(context: Context, entries: AnimeMedia[]): void {
  saveMedia(context.db, entries.map(named), context.now().toISOString());
}

/** One search: from the cache while that is fresh, then from AniList, then from the cache however old. */
export function ask(context: Context, search: Search, { urgent = false } = {}): Promise<Answer> {
  const cacheKey = { ...search, text: search.text.toLowerCase() };
  const cached = cachedSearch(context.db, cacheKey);
  if (cached && ageOf(context, cached.fetched_at) < (cached.found.length > 0 ? FRESH_MS : EMPTY_FRESH_MS)) {
    return Promise.resolve({ found: cached.found });
  }
  const fetchAnswer = async (): Promise<Answer> => {
    const found = await aniListOf(context).search(search, { urgent }).catch(asOutage);
    if (found instanceof TascaError) {
      return cached?.found.length ? { found: cached.found } : { found: [], outage: found };
    }
    saveSearch(context.db, cacheKey, found.map(named), context.now().toISOString());
    return { found };
  };
  const { searching } = context.use(share);
  const id = JSON.stringify(cacheKey);
  if (!searching.has(id)) searching.set(id, fetchAnswer().finally(() => searching.delete(id)));
  return searching.get(id)!;
}

/**
 * The entries that exist among `ids`, in that order. While AniList cannot be asked, it gives what is known offline:
 * some may be `partial` and some missing, and `onOutage` is told why.
 */
export async function mediaByIds(
  context: Context,
  ids: number[],
  { by = "anilist", onOutage }: { by?: "anilist" | "mal"; onOutage?: (outage: TascaError) => void } = {},
): Promise<AnimeMedia[]> {
  const wanted = [...new Set(ids)];
  const fresh = new Set(
    cachedMedia(context.db, wanted, by)
      .filter(({ fetched_at }) => fetched_at && ageOf(context, fetched_at) < FRESH_MS)
      .map(({ media }) => by === "mal" ? media.mal_id : media.anilist_id),
  );
  const missing = wanted.filter((id) => !fresh.has(id));
  for (let at = 0; at < missing.length; at += IDS_PER_REQUEST) {
    const found = await aniListOf(context).byIds(missing.slice(at, at + IDS_PER_REQUEST), by).catch(asOutage);
    if (found instanceof TascaError) {
      onOutage?.(found);
      await ensureIndex(context);
      break;
    }
    rememberMedia(context, found);
  }
  const known = cachedMedia(context.db, wanted, by).map(({ media }) => media);
  // bangumi-data can pair a MyAnimeList id with another entry than AniList does, and AniList knows best.
  const listings = Map.groupBy(known, (media) => by === "mal" ? media.mal_id : media.anilist_id);
  return [...listings.values()].map((entries) => entries.find((media) => !media.partial) ?? entries[0]);
}

function ageOf(context: Context, time: string): number {
  return context.now().getTime() - Date.parse(time);
}

function asOutage(error: unknown): TascaError {
  if (error instanceof TascaError) return error;
  throw error;
}
