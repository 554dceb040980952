import type { AnimeMedia } from "../model/anime.ts";
import type { ShelfEntry, Watch, WatchField } from "../model/shelf.ts";
import type { SqlValue } from "./database.ts";
import type { Scope } from "./scope.ts";

/** Sets what AniList says of an entry. The person's status, progress and score stay as they are. */
export function saveAnimeMedia({ db, owner }: Scope, itemId: string, media: AnimeMedia | null): void {
  db.run(
    `INSERT INTO anime (item_id, anilist_id, mal_id, media) SELECT id, ?, ?, ? FROM items WHERE id = ? AND owner = ?
     ON CONFLICT DO UPDATE SET anilist_id = excluded.anilist_id, media = excluded.media,
       mal_id = iif(anilist_id != excluded.anilist_id, excluded.mal_id, coalesce(excluded.mal_id, mal_id))`,
    media?.anilist_id,
    // MyAnimeList numbers manga apart, so a manga's id would pass for an anime's.
    media?.type === "ANIME" ? media.mal_id : null,
    media && JSON.stringify(media),
    itemId,
    owner,
  );
}

export interface AnimeRecord extends Watch {
  /** Null for a title that AniList does not know. */
  media: AnimeMedia | null;
}

export function findAnime({ db, owner }: Scope, itemId: string): AnimeRecord | undefined {
  const row = db.get<Watch & { media: string | null }>(
    "SELECT media, status, progress, score FROM anime JOIN items ON id = item_id WHERE item_id = ? AND owner = ?",
    itemId,
    owner,
  );
  return row && { ...row, media: JSON.parse(row.media ?? "null") };
}

const fact = (name: string): string =>
  `coalesce(media ->> '${name}', (SELECT max(row ->> '${name}') FROM anime_list_rows WHERE item_id = items.id)) AS ${name}`;
const ENTRY = `
  SELECT items.id, title, json_set(media, '$.description', NULL) AS media, mal_id, status, progress, score, anime.edited,
    instr(items.edited, '"title"') > 0 AS renamed, created_at, trashed_at,
    ${["format", "year", "episodes"].map(fact).join(", ")},
    EXISTS (SELECT 1 FROM anime_list_rows WHERE item_id = items.id AND waiting) AS waiting,
    (SELECT id FROM findings WHERE item_id = items.id AND kind = 'anime' AND +state = 'review') AS review_id,
    EXISTS (SELECT 1 FROM item_files WHERE item_id = items.id AND role = 'preview') AS has_preview
  FROM items JOIN anime ON item_id = items.id WHERE owner = ?`;

function entryOf(row: Record<string, SqlValue>): ShelfEntry {
  return {
    ...row as unknown as ShelfEntry,
    media: JSON.parse(row.media as string ?? "null"),
    edited: JSON.parse(row.edited as string),
    renamed: row.renamed === 1,
    waiting: row.waiting === 1,
    has_preview: row.has_preview === 1,
  };
}

/** The whole shelf, newest first. Descriptions are left out: they are their items' content. */
export function listShelf({ db, owner }: Scope): ShelfEntry[] {
  const sql = `${ENTRY} AND kind = 'anime' AND trashed_at IS NULL ORDER BY created_at DESC, seq DESC`;
  return db.all<Record<string, SqlValue>>(sql, owner).map(entryOf);
}

/** The entry, even if it is in the trash. */
export function findEntry({ db, owner }: Scope, id: string): ShelfEntry | undefined {
  const row = db.get<Record<string, SqlValue>>(`${ENTRY} AND items.id = ?`, owner, id);
  return row && entryOf(row);
}

export function idByMalId({ db, owner }: Scope, malId: number): string | undefined {
  const sql = `SELECT id FROM anime CROSS JOIN items ON id = item_id WHERE mal_id = ? AND owner = ?
    ORDER BY trashed_at NOTNULL, anilist_id ISNULL`;
  return db.column<string>(sql, malId, owner)[0];
}

export function saveWatch(
  { db, owner }: Scope,
  { id, status, progress, score, edited, mal_id }: Watch & { id: string; edited: WatchField[]; mal_id: number | null },
): void {
  db.run(
    `UPDATE anime SET status = :status, progress = :progress, score = :score, edited = :edited, mal_id = :mal_id
     WHERE item_id = (SELECT id FROM items WHERE id = :id AND owner = :owner)`,
    { id, owner, status, progress, score, mal_id, edited: JSON.stringify([...new Set(edited)]) },
  );
}

/** The AniList ids of entries that are known only in part. */
export function partlyKnownIds({ db, owner }: Scope, limit: number): number[] {
  return db.column(
    `SELECT anilist_id FROM jobs CROSS JOIN anime USING (item_id) LEFT JOIN anilist_media known ON known.id = anilist_id
     WHERE owner = ? AND kind = 'complete_anime' AND fetched_at IS NULL LIMIT ?`,
    owner,
    limit,
  );
}
