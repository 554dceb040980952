import type { AnimeList, ListRow } from "../../model/anime_list.ts";
import { encodingDoubts } from "../encoding_doubts.ts";
import { type Field, notionTable, placeOf } from "./notion_table.ts";
import type { ListFile } from "./packed.ts";
import { readScores } from "./scores.ts";
import { commaList, countOf, formatOf, idOf, partialMedia, statusOf, yearOf } from "./values.ts";
import { HEADINGS } from "./words.ts";

/** Notion follows a relation with its page's address, or in a zip with its file's path. */
const PAGE_LINK = / ?\((?:https?:\/\/[\w.-]{0,60}notion\.(?:so|site|com)\/\S{0,900}|\S{1,900}\.(?:md|csv|html))\)/g;
const ANILIST_LINK = /^(?:https?:\/\/)?anilist\.co\/(?:anime|manga)\/(\d{1,9})/;
const MAL_LINK = /^(?:https?:\/\/)?(?:www\.)?myanimelist\.net\/anime\/(\d{1,9})/;
const TOTALS_ROW = /^(grand )?(totals?|totale|sum|count|average|media):?$/i;
const SPACES = /[\s\p{Cc}]+/gu;

/** Reads a Notion database's CSV, or its zip. A cell that cannot be read is reported, and the rest of its row is kept. */
export function readNotionList(file: ListFile, megabytes: number): AnimeList {
  const { table: { header, columns, rows }, from, passedOver } = notionTable(file, megabytes);
  const list: AnimeList = { source: "notion", rows: [], skipped: [], warnings: [] };
  const places = new Map(Object.keys(HEADINGS).map((field) => [field, placeOf(field as Field, columns)]));
  const namePlaces = [places.get("title")!, ...HEADINGS.otherNames.map((name) => columns.indexOf(name))];
  const table = rows.map(({ cells }) => cells.map((cell) => cell.replace(PAGE_LINK, "").trim()));
  const scoreAt = places.get("score")!;
  const { scores, ambiguous } = readScores(table.map((cells) => cells[scoreAt] ?? ""), header[scoreAt]);

  table.forEach((cells, at) => {
    const cell = (field: Field): string => cells[places.get(field)!] ?? "";
    const [title, ...names] = new Set(namePlaces.flatMap((place) => cells[place]?.replace(SPACES, " ") || []));
    if (!title) return list.skipped.push({ entry: `Line ${rows[at].line}`, reason: "It has no title." });
    if (at === table.length - 1 && TOTALS_ROW.test(title) && !statusOf(cell("status"))) {
      return list.skipped.push({ entry: title, reason: "It is the sheet's row of totals." });
    }
    if (title.includes("\ufffd")) {
      list.warnings.push(`${title} (line ${rows[at].line}): a letter could not be read. Save the file as UTF-8.`);
    }
    const watch = { status: statusOf(cell("status")), score: scores[at], progress: countOf(cell("progress")) };
    for (const field of ["status", "score", "progress"] as const) {
      if (watch[field] !== undefined || !cell(field)) continue;
      list.warnings.push(`${title} (line ${rows[at].line}): the ${field} "${cell(field)}" was not understood.`);
    }
    list.rows.push({ title, names, watch, ...factsOf(title, cells, cell) });
  });

  list.warnings.push(...encodingDoubts(from, [header, ...table].flat().join(",")));
  if (places.get("status")! < 0) list.warnings.push('No column is named "Status", so new titles are Plan to Watch.');
  if (ambiguous) {
    list.warnings.push(
      'No score is above 5, yet they were read as out of 10. If they are not, name the column "Score /5".',
    );
  }
  for (const name of passedOver) list.warnings.push(`${name} was not read. Import it by itself if it is a list too.`);
  return list;
}

function factsOf(title: string, cells: string[], cell: (field: Field) => string): Partial<ListRow> {
  const linked = (site: RegExp): string => cells.map((text) => site.exec(text)?.[1]).find(Boolean) ?? "";
  const facts = {
    year: yearOf(cell("year")),
    format: formatOf(cell("format")),
    episodes: countOf(cell("episodes")) || undefined,
    mal_id: idOf(cell("malId")) ?? idOf(linked(MAL_LINK)),
  };
  const id = idOf(cell("anilistId")) ?? idOf(linked(ANILIST_LINK));
  return {
    ...facts,
    media: id ? partialMedia(id, { ...facts, english: title }) : undefined,
    tags: commaList(cell("tags")),
    comment: cell("comment") || undefined,
  };
}
