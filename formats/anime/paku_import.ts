import { Buffer } from "node:buffer";
import type { AnimeList } from "../../model/anime_list.ts";
import { readScores } from "./scores.ts";
import { commaList, countOf, formatOf, idOf, partialMedia, statusOf, yearOf } from "./values.ts";

/** SQLite's own timestamps are in UTC, and do not say so. */
const ZONELESS = /^(\d{4}-\d\d-\d\d)[ T]([\d:.]{5,20})$/;

export function isPakuDatabase(bytes: Uint8Array): boolean {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return buffer.toString("latin1", 0, 15) === "SQLite format 3" && buffer.includes("anime_entries");
}

/** Makes a list of the rows of paku's table `anime_entries`. */
export function readPakuList(entries: Record<string, unknown>[]): AnimeList {
  const list: AnimeList = { source: "paku", rows: [], skipped: [], warnings: [] };
  const { scores } = readScores(entries.map((entry) => String(entry.user_score ?? "")));
  entries.forEach((entry, at) => {
    const text = (column: string): string => String(entry[column] ?? "").trim();
    const doubtful = ["1", "true"].includes(text("needs_review").toLowerCase());
    const id = idOf(text("anilist_id"));
    // Where paku was unsure, its canonical title is a guess, and only the raw one is what the person saw.
    const title = doubtful && text("raw_title") || text("canonical_title") || text("romaji") || text("raw_title") ||
      text("native_title") || (id && `AniList ${id}`);
    if (!title) return list.skipped.push({ entry: `Row ${at + 1}`, reason: "It has neither a title nor an id." });
    const watch = { status: statusOf(text("user_status")), score: scores[at] };
    for (const field of ["status", "score"] as const) {
      if (watch[field] !== undefined || !text(`user_${field}`)) continue;
      list.warnings.push(`${title}: the ${field} "${text(`user_${field}`)}" was not understood.`);
    }
    const media = id && partialMedia(id, {
      english: text("canonical_title") || title,
      romaji: text("romaji"),
      native: text("native_title"),
      cover: text("cover_image"),
      genres: namesIn(text("genres")),
      studios: namesIn(text("studios")),
      format: formatOf(text("media_format") || text("format")),
      year: yearOf(text("debut_year")),
      episodes: countOf(text("episodes")),
    });
    list.rows.push({ title, watch, doubtful, media: media || undefined, added_at: timeOf(text("added_at")) });
  });
  return list;
}

function namesIn(text: string): string[] {
  try {
    return [JSON.parse(text)].flat().filter((name) => typeof name === "string");
  } catch {
    return commaList(text);
  }
}

function timeOf(text: string): string | undefined {
  const time = new Date(text.replace(ZONELESS, "$1T$2Z"));
  return Number.isNaN(time.getTime()) ? undefined : time.toISOString();
}
