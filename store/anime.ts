import type { AnimeMedia } from "../model/anime.ts";
import type { Scope } from "./scope.ts";

/** Sets what AniList says of an entry. The person's status, progress and score stay as they are. */
export function saveAnimeMedia({ db, owner }: Scope, itemId: string, media: AnimeMedia | null): void {
  db.run(
    `INSERT INTO anime (item_id, anilist_id, media) SELECT id, ?, ? FROM items WHERE id = ? AND owner = ?
     ON CONFLICT DO UPDATE SET anilist_id = excluded.anilist_id, media = excluded.media`,
    media?.anilist_id,
    media && JSON.stringify(media),
    itemId,
    owner,
  );
}

export interface AnimeRecord {
  /** Null for a title that AniList does not know. */
  media: AnimeMedia | null;
  status: string;
}

export function findAnime({ db, owner }: Scope, itemId: string): AnimeRecord | undefined {
  const row = db.get<{ media: string | null; status: string }>(
    "SELECT media, status FROM anime JOIN items ON id = item_id WHERE item_id = ? AND owner = ?",
    itemId,
    owner,
  );
  return row && { ...row, media: JSON.parse(row.media ?? "null") };
}
