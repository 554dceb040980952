import { z } from "zod";
import { displayTitle } from "../../model/anime.ts";
import type { ListRow } from "../../model/anime_list.ts";
import { TascaError } from "../../model/errors.ts";
import type { Status } from "../../model/shelf.ts";
import type { AniList } from "./client.ts";
import { Media, MEDIA_FRAGMENT } from "./media.ts";

const PER_CHUNK = 500;
/** AniList gives at most 11,000 entries. */
const MOST_CHUNKS = 22;
const USER = /^(?:(?:https?:\/\/)?anilist\.co\/user\/|@)?([\w-]{2,40})(?:\/.*)?$/i;
const STATUSES = new Map<unknown, Status>([
  ["CURRENT", "watching"],
  ["REPEATING", "watching"],
  ["COMPLETED", "completed"],
  ["PLANNING", "plan_to_watch"],
  ["PAUSED", "on_hold"],
  ["DROPPED", "dropped"],
]);
const QUERY = `query ($name: String, $chunk: Int) {
  MediaListCollection(userName: $name, type: ANIME, chunk: $chunk, perChunk: ${PER_CHUNK}) {
    hasNextChunk lists { entries { status progress score(format: POINT_100) notes repeat media { ...media } } }
  }
} ${MEDIA_FRAGMENT}`;

const count = z.number().min(0).nullish();
const Entry = z.object({
  status: z.string().nullish(),
  progress: count,
  score: count,
  notes: z.string().nullish(),
  repeat: count,
  media: Media,
});
const Chunk = z.object({
  MediaListCollection: z.object({
    hasNextChunk: z.boolean().nullish(),
    lists: z.array(z.object({ entries: z.array(Entry) })),
  }),
});

/** A member's anime, each once, from their custom lists too. */
export async function fetchUserList(aniList: AniList, user: string): Promise<ListRow[]> {
  const name = USER.exec(user.trim())?.[1];
  if (!name) throw new TascaError("invalid_input", `"${user}" is not an AniList user name.`);
  const rows = new Map<number, ListRow>();
  for (let chunk = 1; chunk <= MOST_CHUNKS; chunk++) {
    const { MediaListCollection: { lists, hasNextChunk } } = await aniList
      .query({ query: QUERY, variables: { name, chunk } }, Chunk)
      .catch((cause) => {
        if (!(cause instanceof TascaError && cause.code === "not_found")) throw cause;
        throw new TascaError("not_found", `AniList has no public list for "${name}". Check the name, and its privacy.`);
      });
    for (const entry of lists.flatMap(({ entries }) => entries)) rows.set(entry.media.anilist_id, rowOf(entry));
    if (!hasNextChunk) break;
  }
  return [...rows.values()];
}

function rowOf({ status, progress, score, notes, repeat, media }: z.output<typeof Entry>): ListRow {
  return {
    title: displayTitle(media),
    watch: {
      status: STATUSES.get(status),
      progress: progress ?? undefined,
      score: score ? Math.min(score, 100) / 10 : null,
    },
    media,
    comment: notes?.trim() || undefined,
    rewatches: repeat || undefined,
  };
}
