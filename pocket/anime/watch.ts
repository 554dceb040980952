import { z } from "zod";
import type { AnimeMedia } from "../../model/anime.ts";
import { TascaError } from "../../model/errors.ts";
import { type ShelfEntry, type Watch, WATCH_FIELDS } from "../../model/shelf.ts";
import { cachedMedia } from "../../store/anilist_cache.ts";
import { findEntry, saveWatch } from "../../store/anime.ts";
import { updateItem } from "../../store/items.ts";
import type { Pocket } from "../context.ts";
import { mediaByIds } from "../titles/match.ts";
import { saveAnime } from "./save.ts";

export const NewTitleSchema = z.object({
  anilist_id: z.coerce.number().int().positive().optional(),
  title: z.string().trim().min(1).max(300).optional().describe("For a title that AniList does not have."),
}).refine(({ anilist_id, title }) => anilist_id ?? title, "Give an anilist_id or a title.");

export function getEntry(pocket: Pocket, id: string): ShelfEntry {
  const entry = findEntry(pocket, id);
  if (!entry) throw new TascaError("not_found", `There is no anime with the id "${id}".`);
  return entry;
}

/** The AniList entry that a person picked. One that they were just shown is in the cache, and needs no request. */
export async function getMedia(pocket: Pocket, anilistId: number): Promise<AnimeMedia> {
  let outage: TascaError | undefined;
  const media = cachedMedia(pocket.db, [anilistId])[0]?.media ??
    (await mediaByIds(pocket, [anilistId], { onOutage: (fault) => outage = fault }))[0];
  if (!media) throw outage ?? new TascaError("not_found", `AniList has no entry with the id ${anilistId}.`);
  return media;
}

export async function addTitle(
  pocket: Pocket,
  { anilist_id, title }: z.output<typeof NewTitleSchema>,
): Promise<ShelfEntry> {
  return getEntry(pocket, saveAnime(pocket, anilist_id ? await getMedia(pocket, anilist_id) : title!).id);
}

/** Sets what the person says of a title. Status and progress follow each other unless both are given. */
export function changeWatch(pocket: Pocket, id: string, given: Partial<Watch>): ShelfEntry {
  return pocket.db.transaction(() => {
    const entry = getEntry(pocket, id);
    if (entry.episodes && (given.progress ?? 0) > entry.episodes) {
      throw new TascaError("invalid_input", `${entry.title} ends at episode ${entry.episodes}.`);
    }
    const watch: Watch = {
      status: given.status ?? statusAt(entry, given.progress),
      progress: given.progress ?? (given.status === "completed" && entry.episodes || entry.progress),
      score: given.score === undefined ? entry.score : given.score || null,
    };
    const edited = WATCH_FIELDS.filter((field) => given[field] !== undefined || watch[field] !== entry[field]);
    saveWatch(pocket, { ...entry, ...watch, edited: [...entry.edited, ...edited] });
    updateItem(pocket, id, {});
    return getEntry(pocket, id);
  });
}

function statusAt({ status, episodes }: ShelfEntry, progress?: number): Watch["status"] {
  if (!progress) return status;
  if (progress === episodes) return "completed";
  return status === "plan_to_watch" ? "watching" : status;
}
