import { isGzip, isZip, tooLarge } from "../../../formats/anime/packed.ts";
import { isTascaJson } from "../../../formats/export/tasca_json.ts";
import { TascaError } from "../../../model/errors.ts";
import type { ImportReport } from "../../../model/import_report.ts";
import type { Pocket } from "../../context.ts";
import { peek, unreadable } from "../../digest/inputs.ts";
import { bookmarksIn, importBookmarks } from "./bookmarks.ts";
import type { ImportInput, ImportOptions } from "./task.ts";

/** Parsing this much takes less time than starting a worker. */
const TINY_BYTES = 30_000;
/** Lists of anime and feeds are read on the main thread, and are never near this size. */
const LARGEST_LIST_BYTES = 50e6;
const ANILIST_PATIENCE_MS = 20_000;
const SPARE_MARKS = /[\s_]/g;
/** Many programs write these, so they pass for any. */
const COMMON_SOURCES = ["netscape-html", "csv", "json", "url-list"];
const FILE_TYPES = ["auto", "html", "csv", "json", "zip"];

/** Imports a file, whatever its format. Links are saved at once and loaded later. */
export async function importFile(
  pocket: Pocket,
  input: ImportInput,
  options: ImportOptions = {},
): Promise<ImportReport> {
  const { name, path } = input;
  const { size, start } = await peek(path).catch((cause) => {
    if (!(cause instanceof Deno.errors.NotFound)) throw unreadable(name, cause);
    throw new TascaError("not_found", `${name} does not exist.`);
  });
  if (size === 0) throw new TascaError("invalid_input", `${name} is empty.`);
  if (isTascaJson(start)) {
    checkProgram(name, "tasca-json", options);
    return await (await import("./own_export.ts")).importOwnExport(pocket, input, options);
  }
  if (size > pocket.config.limits.import_mb * 1e6) throw tooLarge(name, pocket.config.limits.import_mb);

  const packed = isZip(start) || isGzip(start) || start.includes(0);
  const contents = await bookmarksIn(pocket, input, { ...options, tiny: size < TINY_BYTES && !packed });
  // A sheet of anime can have a column of links too.
  const unsure = !contents || contents.source === "csv" || contents.source === "url-list";
  const list = unsure && size < LARGEST_LIST_BYTES && await importOtherList(pocket, input, options);
  if (list) return list;
  if (!contents) throw unknownFormat(name, start);
  checkProgram(name, contents.source, options);
  const report = await importBookmarks(pocket, contents, options);
  if (report.imported + report.duplicates > 0 || report.skipped.length < contents.total) return report;
  const [first] = report.skipped;
  const why = first ? ` The first entry, ${first.entry}, was skipped: ${first.reason}` : "";
  throw new TascaError("invalid_input", `${name} holds nothing to import.${why}`);
}

async function importOtherList(
  pocket: Pocket,
  { name, path }: ImportInput,
  options: ImportOptions,
): Promise<ImportReport | null> {
  const file = { name, bytes: await Deno.readFile(path) };
  const { importOpml, isOpml } = await import("../../feeds/opml.ts");
  if (isOpml(file)) {
    checkProgram(name, "opml", options);
    return await importOpml(pocket, file, options);
  }
  const { animeListSource, importAnimeList } = await import("../../anime/import.ts");
  const source = animeListSource(file);
  if (!source) return null;
  checkProgram(name, source, options);
  const { imported, duplicates, skipped, warnings } = await importAnimeList(pocket, file, {
    source,
    dryRun: options.dryRun,
    patienceMs: ANILIST_PATIENCE_MS,
  });
  return { source, imported, duplicates, skipped, warnings };
}

function checkProgram(name: string, source: string, { program = "auto" }: ImportOptions): void {
  const wanted = program.toLowerCase().replace(SPARE_MARKS, "-");
  if (FILE_TYPES.includes(wanted) || COMMON_SOURCES.includes(source) || source.startsWith(wanted)) return;
  throw new TascaError(
    "invalid_input",
    `${name} is ${source}, not ${program}. Use "auto" to have the format detected.`,
  );
}

function unknownFormat(name: string, start: Uint8Array): TascaError {
  const advice = isZip(start) && new TextDecoder().decode(start.subarray(30, 38)) === "tasca.db"
    ? 'It is a backup: use "tasca restore", or Backups in Settings.'
    : 'Give the export of a browser or a read-later app, a CSV file with a "URL" column, or a list of addresses.';
  return new TascaError("invalid_input", `${name} is not a file that Tasca can import. ${advice}`);
}
