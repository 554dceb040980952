import { type AnimeMedia, type MediaType, TITLE_REASONS, type TitleMatch, type TitleQuery } from "../../model/anime.ts";
import type { TascaError } from "../../model/errors.ts";
import type { Context } from "../context.ts";
import { ask } from "./catalogue.ts";
import { nameOf, withoutQualifiers } from "./names.ts";
import { indexedLike } from "./offline_index.ts";
import { rank } from "./rank.ts";
import { firstSearch, furtherSearches } from "./searches.ts";
import { verdictOn } from "./verdict.ts";

export { mediaByIds } from "./catalogue.ts";

/** Longer than any title on AniList. */
const LONGEST_TITLE = 300;
/** The index lacks most titles, so a name that is merely close may belong to one that it lacks. */
const OFFLINE_THRESHOLD = 0.9;
const MOST_SEARCH_RESULTS = 10;

/** One match for each query. An outage is never thrown: what cannot be settled without AniList is `waiting`. */
export function matchTitles(context: Context, queries: TitleQuery[]): Promise<TitleMatch[]> {
  // Started together, their searches share requests.
  return Promise.all(queries.map((query) => matchAnyName(context, query)));
}

/** Entries for a search box, best first. While AniList cannot be asked they come from the offline index. */
export async function searchTitles(context: Context, text: string, type: MediaType = "ANIME"): Promise<AnimeMedia[]> {
  const title = text.trim().slice(0, LONGEST_TITLE);
  if (!title) return [];
  const { found } = await ask(context, firstSearch({ title, type }), { urgent: true });
  if (found.length > 0) return found;
  return rank({ title, type }, await indexedLike(context, title)).slice(0, MOST_SEARCH_RESULTS).map((fit) => fit.media);
}

async function matchAnyName(context: Context, { alternatives = [], ...query }: TitleQuery): Promise<TitleMatch> {
  let best = await matchName(context, query);
  for (const title of alternatives) {
    if (best.state === "accepted") break;
    const other = await matchName(context, { ...query, title });
    const better = other.state !== "review" || (best.state === "review" && other.similarity > best.similarity);
    if (better) best = other;
  }
  return best;
}

async function matchName(context: Context, given: TitleQuery): Promise<TitleMatch> {
  const title = given.title.trim().slice(0, LONGEST_TITLE);
  const { year, format } = withoutQualifiers(title);
  const query = { ...given, title, year: given.year ?? year, format: given.format ?? format };
  const threshold = context.config.anilist.confidence_threshold;
  if (!nameOf(title).key) return verdictOn(query, [], threshold);

  const first = await ask(context, firstSearch(query));
  if (first.outage) return matchOffline(context, query, first.outage);
  const match = verdictOn(query, first.found, threshold);
  if (isBeyondDoubt(query, match)) return match;

  const further = await Promise.all((await furtherSearches(context, query)).map((search) => ask(context, search)));
  const found = new Map([first, ...further].flatMap(({ found }) => found).map((media) => [media.anilist_id, media]));
  const outage = further.find((answer) => answer.outage)?.outage;
  return outage ? matchOffline(context, query, outage) : verdictOn(query, [...found.values()], threshold);
}

/** Matched by a synonym, with a slip or a year out, a title may have a better match that the search missed. */
function isBeyondDoubt(query: TitleQuery, { media, similarity }: TitleMatch): boolean {
  if (!media || similarity < 1 || (query.year ?? media.year) !== media.year) return false;
  return rank(query, [media])[0].exactness > 0;
}

async function matchOffline(context: Context, query: TitleQuery, outage: TascaError): Promise<TitleMatch> {
  const threshold = Math.max(context.config.anilist.confidence_threshold, OFFLINE_THRESHOLD);
  const match = verdictOn(query, await indexedLike(context, query.title), threshold);
  if (match.state === "accepted") return match;
  return { ...match, state: "waiting", reason: TITLE_REASONS.waiting, retryAfterMs: outage.retryAfterMs };
}
