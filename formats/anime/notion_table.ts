import { TascaError } from "../../model/errors.ts";
import { findColumn, readTable, type Table } from "../table.ts";
import { csvFilesIn, isZip, type ListFile } from "./packed.ts";
import { statusOf } from "./values.ts";
import { ANIME_WORDS, FOREIGN_HEADINGS, HEADINGS, PUBLIC_WORDS } from "./words.ts";

export type Field = keyof typeof HEADINGS;

const HEADER = {
  isHeader: (columns: string[]): boolean => placeOf("title", columns) >= 0,
  expected: 'a column of titles. Name that column "Title" or "Name"',
};
const WHOLE_DATABASE = /_all\.csv$/i;
const ANIME_SITE = /anilist\.co\/|myanimelist\.net\/|crunchyroll\.com\/|kitsu\.(?:io|app)\/|anidb\.net\//;
const ABOUT_WATCHING = /watch|dropped|vedere/i;

/** Which column holds a field, or -1. Some may have more words in their headings, as in "Score (out of 5)". */
export function placeOf(field: Field, columns: string[]): number {
  const exact = findColumn(columns, HEADINGS[field]);
  if (exact >= 0) return exact;
  const holding = (signs: readonly string[]): number =>
    columns.findIndex((column) => holds(column, signs) && !holds(column, PUBLIC_WORDS));
  if (field === "score") return holding(HEADINGS.score);
  if (field === "status") return holding(["status", "stato"]);
  // Notion puts the title first. Without a status or a score beside it, "My anime" is only a line above the header.
  const beside = field === "title" && Math.max(placeOf("status", columns), placeOf("score", columns)) > 0;
  return beside && holds(columns[0], HEADINGS.title) ? 0 : -1;
}

/** Whether a CSV file, or a zip of them, is a list of things to watch, as opposed to bookmarks, books or tasks. */
export function isNotionList(file: ListFile, megabytes: number): boolean {
  return databasesIn(file, megabytes).some(({ likeness }) => likeness > 0);
}

/** The table of a CSV file, or the one most like an anime list in a zip, with the names of the others. */
export function notionTable(file: ListFile, megabytes: number): { table: Table; from: ListFile; passedOver: string[] } {
  if (!isZip(file.bytes)) return { table: readTable(file, HEADER), from: file, passedOver: [] };
  const [best, ...others] = databasesIn(file, megabytes)
    .sort((a, b) => b.likeness - a.likeness || b.bytes.length - a.bytes.length);
  if (best) return { table: readTable(best, HEADER), from: best, passedOver: others.map(({ name }) => name) };
  const advice = 'Export from Notion as "Markdown & CSV", or save the sheet as CSV.';
  throw new TascaError("invalid_input", `${file.name} holds no CSV file with a column of titles. ${advice}`);
}

function databasesIn(file: ListFile, megabytes: number): (ListFile & { likeness: number })[] {
  const files = isZip(file.bytes) ? csvFilesIn(file, megabytes) : [file];
  // Notion writes each database twice: as its view shows it, and whole.
  const views = new Set(files.map(({ name }) => WHOLE_DATABASE.test(name) && name.replace(WHOLE_DATABASE, ".csv")));
  return files.filter(({ name }) => !views.has(name)).flatMap((one) => {
    try {
      return { ...one, likeness: likenessOf(readTable(one, { ...HEADER, sample: true })) };
    } catch (error) {
      if (error instanceof TascaError) return [];
      throw error;
    }
  });
}

function likenessOf({ columns, rows }: Table): number {
  const cellsOf = (at: number): string[] => rows.map(({ cells }) => cells[at]).filter(Boolean);
  const statuses = cellsOf(placeOf("status", columns));
  const aboutAnime = columns.some((column) => holds(column, ANIME_WORDS)) ||
    statuses.some((word) => ABOUT_WATCHING.test(word));
  if (aboutAnime) return 2;
  const known = statuses.some(statusOf);
  const scored = placeOf("score", columns) >= 0;
  const foreign = columns.flatMap((column, at) => holds(column, FOREIGN_HEADINGS) ? cellsOf(at) : []);
  if (foreign.some((cell) => !ANIME_SITE.test(cell))) return 0;
  // A board of tasks has the same status words as a watch list, but no scores and more columns.
  return Number(scored || (known && columns.filter(Boolean).length <= 3));
}

function holds(column: string, words: readonly string[]): boolean {
  return words.some((word) => ` ${column} `.includes(` ${word} `));
}
