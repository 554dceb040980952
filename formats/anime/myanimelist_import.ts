import { Parser } from "htmlparser2";
import { decodeText } from "../../clients/text.ts";
import type { AnimeList } from "../../model/anime_list.ts";
import { TascaError } from "../../model/errors.ts";
import { type ListFile, startOf } from "./packed.ts";
import { readScores } from "./scores.ts";
import { commaList, countOf, formatOf, idOf, statusOf } from "./values.ts";

const ROOT = /^[^<]{0,200}(?:<[?!][^<]{0,2000}){0,9}<myanimelist[\s>]/i;
const DATE = /^(?!0000)\d{4}-\d\d-\d\d$/;

type Fields = Map<string, string>;

export function isMyAnimeListExport(bytes: Uint8Array): boolean {
  return ROOT.test(decodeText(startOf(bytes), { markup: true }));
}

/** Reads MyAnimeList's XML export, which AniList and Kitsu also write. */
export function readMyAnimeList({ name, bytes }: ListFile): AnimeList {
  if (!isMyAnimeListExport(bytes)) throw new TascaError("invalid_input", `${name} is not a MyAnimeList export.`);
  const { anime, manga, whole } = parse(decodeText(bytes, { markup: true }));
  if (!whole) {
    throw new TascaError("invalid_input", `${name} is cut short after ${anime.length} titles. Export the list again.`);
  }
  const list: AnimeList = { source: "myanimelist", rows: [], skipped: [], warnings: [] };
  const { scores } = readScores(anime.map((fields) => fields.get("my_score")?.trim() ?? ""), "/10");
  anime.forEach((fields, at) => {
    const text = (tag: string): string => fields.get(tag)?.trim().normalize() ?? "";
    const mal_id = idOf(text("series_animedb_id"));
    const title = text("series_title") || (mal_id && `MyAnimeList ${mal_id}`);
    if (!title) return list.skipped.push({ entry: `Entry ${at + 1}`, reason: "It has neither a title nor an id." });
    const watch = {
      status: statusOf(text("my_status")),
      score: scores[at],
      progress: countOf(text("my_watched_episodes")),
    };
    for (const field of ["status", "score"] as const) {
      if (watch[field] !== undefined || !text(`my_${field}`)) continue;
      list.warnings.push(`${title}: the ${field} "${text(`my_${field}`)}" was not understood.`);
    }
    list.rows.push({
      title,
      watch,
      mal_id,
      format: formatOf(text("series_type")),
      episodes: countOf(text("series_episodes")) || undefined,
      tags: commaList(text("my_tags")),
      comment: text("my_comments") || undefined,
      started_on: DATE.exec(text("my_start_date"))?.[0],
      finished_on: DATE.exec(text("my_finish_date"))?.[0],
      rewatches: countOf(text("my_times_watched")) || undefined,
    });
  });
  for (const fields of manga) {
    const entry = (fields.get("manga_title") ?? fields.get("series_title"))?.trim() ?? "A manga";
    list.skipped.push({ entry, reason: "It is a manga, and only anime lists are imported." });
  }
  return list;
}

function parse(xml: string): { anime: Fields[]; manga: Fields[]; whole: boolean } {
  const found = { anime: [] as Fields[], manga: [] as Fields[], whole: false };
  let [fields, tag]: [Fields | undefined, string] = [undefined, ""];
  new Parser({
    onopentagname(name) {
      tag = name;
      if (name === "anime" || name === "manga") found[name].push(fields = new Map());
    },
    ontext: (text) => fields?.set(tag, (fields.get(tag) ?? "") + text),
    onclosetag(name, implied) {
      tag = "";
      if (name === "myanimelist") found.whole = !implied;
    },
  }, { xmlMode: true, lowerCaseTags: true }).end(xml);
  return found;
}
