import { WorkerCalls } from "../../clients/worker_calls.ts";
import manifest from "../../deno.json" with { type: "json" };
import type { AnimeMedia } from "../../model/anime.ts";
import {
  cachedMedia,
  hasIndexEdition,
  idsWithNameHolding,
  namesNear,
  saveIndexEdition,
  saveMedia,
} from "../../store/anilist_cache.ts";
import type { Context } from "../context.ts";
import type { BangumiCalls } from "./bangumi_worker.ts";
import { keySimilarity } from "./likeness.ts";
import { nameOf } from "./names.ts";

const EDITION = manifest.imports["bangumi-data"];
const ENTRIES_PER_TURN = 500;
const LEAST_SIMILARITY = 0.7;
const MOST_RESULTS = 30;
const SHORTEST_FRAGMENT = 4;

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
  await using worker = new WorkerCalls<BangumiCalls>(new URL("./bangumi_worker.ts", import.meta.url));
  for (let entries; (entries = await worker.call("next", ENTRIES_PER_TURN)).length;) saveMedia(db, entries, null);
  saveIndexEdition(db, EDITION);
}
