import { z } from "zod";
import type { AnimeMedia, MediaType } from "../../model/anime.ts";
import { TascaError } from "../../model/errors.ts";
import type { Http } from "../http/client.ts";
import { Connection, type Operation } from "./connection.ts";
import { MEDIA_FRAGMENT, MediaPage } from "./media.ts";

const SEARCHES_PER_REQUEST = 10;
const RESULTS_PER_SEARCH = 10;
export const IDS_PER_REQUEST = 50;

const Pages = z.record(z.string(), MediaPage);

export interface Search {
  text: string;
  type: MediaType;
}

interface PendingSearch extends Search, PromiseWithResolvers<AnimeMedia[]> {}

/** AniList's public GraphQL API. Searches made at about the same time share requests. */
export class AniList {
  readonly #connection: Connection;
  readonly #pending: PendingSearch[] = [];
  #batchSize = SEARCHES_PER_REQUEST;
  #draining = false;

  constructor(http: Http, url: string, now: () => number) {
    this.#connection = new Connection(http, url, now);
  }

  /** Any other query, within the same allowance. */
  query<Data>(operation: Operation, schema: z.ZodType<Data>): Promise<Data> {
    return this.#connection.send(() => operation, schema);
  }

  /** AniList's best matches, best first. An `urgent` search has a person waiting, so it overtakes the others. */
  search(search: Search, { urgent = false } = {}): Promise<AnimeMedia[]> {
    const pending = { ...search, ...Promise.withResolvers<AnimeMedia[]>() };
    if (urgent) this.#pending.unshift(pending);
    else this.#pending.push(pending);
    if (!this.#draining) this.#drain();
    return pending.promise;
  }

  /** The entries that exist among at most `IDS_PER_REQUEST` ids. */
  async byIds(ids: number[], by: "anilist" | "mal"): Promise<AnimeMedia[]> {
    // MyAnimeList numbers anime and manga apart, so its ids need a type.
    const filter = by === "mal" ? "idMal_in: $ids, type: ANIME" : "id_in: $ids";
    const page = `Page(perPage: ${IDS_PER_REQUEST}) { media(${filter}) { ...media } }`;
    const query = `query ($ids: [Int]) { ${page} } ${MEDIA_FRAGMENT}`;
    return (await this.query({ query, variables: { ids } }, z.object({ Page: MediaPage }))).Page;
  }

  async #drain(): Promise<void> {
    this.#draining = true;
    while (this.#pending.length > 0) {
      let batch: PendingSearch[] = [];
      try {
        const take = (): Operation => searchOperation(batch = this.#pending.splice(0, this.#batchSize));
        const pages = await this.#connection.send(take, Pages);
        if (batch.some((_, at) => !pages[`s${at}`])) throw new TascaError("bad_reply", "AniList left out a search.");
        batch.forEach(({ resolve }, at) => resolve(pages[`s${at}`]));
      } catch (error) {
        if (error instanceof TascaError && error.code === "too_large" && batch.length > 1) {
          this.#batchSize = Math.ceil(batch.length / 2);
          this.#pending.unshift(...batch);
        } else {
          for (const { reject } of [...batch, ...this.#pending.splice(0)]) reject(error);
        }
      }
    }
    this.#draining = false;
  }
}

/** Aliased `Page`s, because one missing `Media` alias would void the whole reply. */
function searchOperation(searches: Search[]): Operation {
  const parameters = searches.map((_, at) => `$s${at}: String`).join(", ");
  const pages = searches.map(({ type }, at) =>
    `s${at}: Page(perPage: ${RESULTS_PER_SEARCH}) {
      media(search: $s${at}, type: ${type}, isAdult: false, sort: SEARCH_MATCH) { ...media }
    }`
  );
  return {
    query: `query (${parameters}) { ${pages.join("\n")} } ${MEDIA_FRAGMENT}`,
    variables: Object.fromEntries(searches.map(({ text }, at) => [`s${at}`, text])),
    parts: searches.length,
  };
}
