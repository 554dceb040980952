import type { Search } from "../clients/anilist/client.ts";
import type { AnimeMedia } from "../model/anime.ts";
import type { Database } from "./database.ts";

/** An entry, and the keys of the names that it can be found by. */
export interface NamedMedia {
  media: AnimeMedia;
  keys: string[];
}

export interface CachedMedia {
  media: AnimeMedia;
  /** Null for an entry of the offline index. */
  fetched_at: string | null;
}

/** Keeps entries. One from the offline index, which has no `fetchedAt`, never replaces one from AniList. */
export function saveMedia(db: Database, entries: NamedMedia[], fetchedAt: string | null): void {
  db.transaction(() => {
    for (const { media, keys } of entries) {
      db.run(
        `INSERT INTO anilist_media (id, mal_id, type, media, fetched_at) VALUES (?, ?, ?, ?, ?)
         ON CONFLICT (id) DO UPDATE
         SET mal_id = excluded.mal_id, type = excluded.type, media = excluded.media, fetched_at = excluded.fetched_at
         WHERE excluded.fetched_at IS NOT NULL OR fetched_at IS NULL`,
        media.anilist_id,
        media.mal_id,
        media.type,
        JSON.stringify(media),
        fetchedAt,
      );
      for (const key of keys) {
        db.run("INSERT OR IGNORE INTO anilist_names VALUES (?, ?, ?)", key.length, key, media.anilist_id);
      }
    }
  });
}

/** The entries kept for `ids`, in that order. */
export function cachedMedia(db: Database, ids: number[], by: "anilist" | "mal" = "anilist"): CachedMedia[] {
  const joined = by === "mal" ? "m.mal_id = wanted.value AND m.type = 'ANIME'" : "m.id = wanted.value";
  return db.all<{ media: string; fetched_at: string | null }>(
    `SELECT media, fetched_at FROM json_each(?) wanted JOIN anilist_media m ON ${joined} ORDER BY wanted.key`,
    JSON.stringify(ids),
  ).map(({ media, fetched_at }) => ({ media: JSON.parse(media), fetched_at }));
}

export function saveSearch(db: Database, { text, type }: Search, found: NamedMedia[], fetchedAt: string): void {
  const ids = JSON.stringify(found.map(({ media }) => media.anilist_id));
  db.transaction(() => {
    saveMedia(db, found, fetchedAt);
    db.run("INSERT OR REPLACE INTO anilist_searches VALUES (?, ?, ?, ?)", text, type, ids, fetchedAt);
  });
}

export function cachedSearch(db: Database, { text, type }: Search): { found: AnimeMedia[]; fetched_at: string } | null {
  const row = db.get<{ media_ids: string; fetched_at: string }>(
    "SELECT media_ids, fetched_at FROM anilist_searches WHERE text = ? AND type = ?",
    text,
    type,
  );
  if (!row) return null;
  return { found: cachedMedia(db, JSON.parse(row.media_ids)).map(({ media }) => media), fetched_at: row.fetched_at };
}

/** The names of about `key`'s length that share three letters with its start, its middle or its end. */
export function namesNear(db: Database, key: string, slack: number): { key: string; media_id: number }[] {
  const middle = Math.max(0, Math.floor(key.length / 2) - 1);
  return db.all(
    `SELECT key, media_id FROM anilist_names
     WHERE length BETWEEN ? AND ? AND (instr(key, ?) OR instr(key, ?) OR instr(key, ?))`,
    key.length - slack,
    key.length + slack,
    key.slice(0, 3),
    key.slice(middle, middle + 3),
    key.slice(-3),
  );
}

/** The entries with a name that holds `key`, shortest name first. */
export function idsWithNameHolding(db: Database, key: string, limit: number): number[] {
  return db.column(
    "SELECT media_id FROM anilist_names WHERE length >= ? AND instr(key, ?) ORDER BY length LIMIT ?",
    key.length,
    key,
    limit,
  );
}

export function hasIndexEdition(db: Database, edition: string): boolean {
  return db.get("SELECT 1 FROM anilist_index_editions WHERE edition = ?", edition) !== undefined;
}

export function saveIndexEdition(db: Database, edition: string): void {
  db.run("INSERT OR IGNORE INTO anilist_index_editions VALUES (?)", edition);
}
