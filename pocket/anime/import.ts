import { fetchUserList } from "../../clients/anilist/user_list.ts";
import { isMyAnimeListExport, readMyAnimeList } from "../../formats/anime/myanimelist_import.ts";
import { readNotionList } from "../../formats/anime/notion_import.ts";
import { isNotionList } from "../../formats/anime/notion_table.ts";
import { gunzipped, type ListFile, tooLarge } from "../../formats/anime/packed.ts";
import { isPakuDatabase, readPakuList } from "../../formats/anime/paku_import.ts";
import type { AnimeList, ListFileSource, ListReport } from "../../model/anime_list.ts";
import { TascaError } from "../../model/errors.ts";
import { readPakuEntries } from "../../store/shelf/paku.ts";
import type { Pocket } from "../context.ts";
import { aniListOf } from "../titles/catalogue.ts";
import { applyList, type ApplyOptions } from "./lists/apply.ts";
import { lookUpList } from "./lists/look_up.ts";

/** The most that is unpacked only to see what a zip holds. */
const SNIFFING_MB = 200;

export interface ListImportOptions extends ApplyOptions {
  /** The default is told from the content. */
  source?: ListFileSource;
  /** How long to spend asking AniList. A job matches the rest afterwards. The default is as long as it takes. */
  patienceMs?: number;
  onProgress?(checked: number, total: number): void;
}

/** Which kind of anime list a file is, told from its content. */
export function animeListSource(file: ListFile): ListFileSource | null {
  if (isPakuDatabase(file.bytes)) return "paku";
  if (isMyAnimeListExport(file.bytes)) return "myanimelist";
  try {
    return isNotionList(file, SNIFFING_MB) ? "notion" : null;
  } catch (error) {
    if (error instanceof TascaError) return null;
    throw error;
  }
}

export async function importAnimeList(
  pocket: Pocket,
  file: ListFile,
  options: ListImportOptions = {},
): Promise<ListReport> {
  return await importList(pocket, await readListFile(pocket, file, options.source), options);
}

export async function importList(
  pocket: Pocket,
  list: AnimeList,
  options: ListImportOptions = {},
): Promise<ListReport> {
  if (list.rows.length === 0) {
    const why = list.skipped[0] ? ` ${list.skipped[0].entry}: ${list.skipped[0].reason}` : "";
    throw new TascaError("invalid_input", `The list holds no titles, so nothing was imported.${why}`);
  }
  const lookUp = lookUpList(pocket, list, options.onProgress);
  await lookUp.wait(options.patienceMs).finally(() => lookUp.stop());
  return applyList(pocket, list, lookUp.matches, options);
}

export async function readListFile(pocket: Pocket, packed: ListFile, source?: ListFileSource): Promise<AnimeList> {
  const megabytes = pocket.config.limits.import_mb;
  if (packed.bytes.length > megabytes * 1e6) throw tooLarge(packed.name, megabytes);
  const file = gunzipped(packed, megabytes);
  switch (source ?? animeListSource(file)) {
    case "paku":
      return readPakuList(await readPakuEntries(file));
    case "myanimelist":
      return readMyAnimeList(file);
    default:
      return readNotionList(file, megabytes);
  }
}

/** The public list of an AniList member, given by name or by the address of their page. */
export async function readUserList(pocket: Pocket, user: string): Promise<AnimeList> {
  if (pocket.offline) {
    throw new TascaError(
      "offline",
      "Tasca is offline, and this list is on AniList. Go online, or import a file of it.",
    );
  }
  return { source: "anilist", rows: await fetchUserList(aniListOf(pocket), user), skipped: [], warnings: [] };
}
