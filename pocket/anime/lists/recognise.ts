import type { AnimeMedia } from "../../../model/anime.ts";
import type { ListRow } from "../../../model/anime_list.ts";
import type { ShelfEntry } from "../../../model/shelf.ts";
import { findEntry, idByMalId, listShelf } from "../../../store/anime.ts";
import { idByIdentity } from "../../../store/items.ts";
import type { Pocket } from "../../context.ts";
import { identityOf } from "../save.ts";

/** What a row is known by from one import to the next. It is also the identity of an entry that has only this row. */
export function rowKey({ title, media, mal_id, year, format, doubtful }: ListRow): string {
  if (media && !doubtful) return identityOf(media);
  if (mal_id) return `mal:${mal_id}`;
  return [identityOf(title), year, format].filter(Boolean).join("|");
}

/** The shelf's entries by each of their names. */
export function shelfByName(pocket: Pocket): Map<string, ShelfEntry[]> {
  const byName = new Map<string, ShelfEntry[]>();
  for (const entry of listShelf(pocket)) {
    const { english, romaji, native } = entry.media ?? {};
    const names = [entry.title, english, romaji, native].flatMap((name) => name ? identityOf(name) : []);
    for (const name of new Set(names)) byName.getOrInsert(name, []).push(entry);
  }
  return byName;
}

/** The entry, on the shelf or in the trash, that has one of the row's ids. */
export function entryByIds(pocket: Pocket, row: ListRow, media?: AnimeMedia): ShelfEntry | undefined {
  const malId = media?.type === "MANGA" ? null : row.mal_id ?? media?.mal_id;
  const ids = [
    media && idByIdentity(pocket, identityOf(media)),
    malId && idByMalId(pocket, malId),
    idByIdentity(pocket, rowKey(row)),
  ];
  // AniList splits some of MyAnimeList's entries, so two of its own can share an id there.
  const isOther = (entry: ShelfEntry): boolean =>
    Boolean(media && !media.partial && entry.media && entry.media.anilist_id !== media.anilist_id);
  return ids.flatMap((id) => id && findEntry(pocket, id) || []).find((entry) => !isOther(entry));
}

/** The one entry that has the row's very name, and nothing to tell it apart. */
export function entryByName(
  byName: Map<string, ShelfEntry[]>,
  row: ListRow,
  media?: AnimeMedia,
): ShelfEntry | undefined {
  const differ = <Value>(a?: Value | null, b?: Value | null): boolean => Boolean(a && b && a !== b);
  const named = new Set([row.title, ...row.names ?? []].flatMap((name) => byName.get(identityOf(name)) ?? []));
  const fitting = [...named].filter((entry) =>
    !differ(entry.year, row.year) && !differ(entry.format, row.format) &&
    !differ(entry.mal_id, row.mal_id ?? media?.mal_id) && !differ(entry.media?.anilist_id, media?.anilist_id)
  );
  return fitting.length === 1 ? fitting[0] : undefined;
}
