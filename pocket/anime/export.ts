import { myAnimeListXml } from "../../formats/anime/myanimelist_export.ts";
import { notionShelfCsv } from "../../formats/anime/notion_export.ts";
import type { Skipped } from "../../model/import_report.ts";
import type { ShelfEntry } from "../../model/shelf.ts";
import { listShelf } from "../../store/anime.ts";
import { listRowsOf } from "../../store/shelf/list_rows.ts";
import type { Pocket } from "../context.ts";

export interface ShelfExport {
  name: string;
  mime: string;
  text: string;
  exported: number;
  /** The entries that the format cannot hold. */
  skipped: Skipped[];
}

export function exportNotion(pocket: Pocket): ShelfExport {
  const entries = listShelf(pocket);
  const text = notionShelfCsv(entries);
  return { name: "anime_export.csv", mime: "text/csv; charset=utf-8", text, exported: entries.length, skipped: [] };
}

export function exportMyAnimeList(pocket: Pocket): ShelfExport {
  const shelf = listShelf(pocket).reverse();
  const entries = shelf.filter((entry) => !obstacleTo(entry)).map((entry) => ({
    // The shelf shows no dates or rewatches, but gives back those that a list brought.
    ...Object.assign({}, ...listRowsOf(pocket, entry.id).map(({ row }) => row)),
    ...entry,
  }));
  return {
    name: "myanimelist.xml",
    mime: "application/xml; charset=utf-8",
    text: myAnimeListXml(entries),
    exported: entries.length,
    skipped: notForMyAnimeList(shelf),
  };
}

/** The entries that MyAnimeList's format cannot hold. */
export function notForMyAnimeList(shelf: ShelfEntry[]): Skipped[] {
  return shelf.filter(obstacleTo).map((entry) => ({ entry: entry.title, reason: obstacleTo(entry)! }));
}

function obstacleTo({ media, mal_id }: ShelfEntry): string | undefined {
  if (media?.type === "MANGA") return "It is a manga.";
  if (mal_id) return undefined;
  return media && !media.partial ? "MyAnimeList does not list it." : "It has not been matched with AniList.";
}
