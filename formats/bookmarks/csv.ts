import { Buffer } from "node:buffer";
import { TascaError } from "../../model/errors.ts";
import { findColumn, readTable, type TableOptions } from "../table.ts";
import type { Bookmark, BookmarkFile, Passage } from "./bookmark.ts";
import { HEADINGS, SIGNATURES } from "./headings.ts";
import { savedPage } from "./programs/wallabag.ts";
import { folderOrState, stateOf } from "./states.ts";
import { isYes, namesOf, textOf, textsOf } from "./values.ts";

type Row = Partial<Record<keyof typeof HEADINGS, string>>;

const HEADER: TableOptions = {
  isHeader: (columns) => findColumn(columns, HEADINGS.url) >= 0,
  expected: 'a column of addresses. Name that column "URL"',
};
const HIGHLIGHT_START = /^Highlight:/m;
const HIGHLIGHT_NOTE = /^Note:/m;
const QUOTED_CELL = /(?<=^|[,;\t])"(?:[^"]|""){0,5000}"(?=[,;\t\r]|$)/g;
const OPENS_CELL = /(^|[,;\t])"[^,;\t]/;
const TAG_SEPARATOR = /[,;|]/;
/** A slash parts the levels of a path, unless a backslash stands before it. */
const LEVEL = /(?<!\\)\//;

/** What each program's columns mean, beyond what they all share. */
const DIALECTS: Record<string, (row: Row) => Bookmark> = {
  "pocket-csv": (row) => ({ tags: namesOf(row.tags, "|"), ownTitle: false }),
  "instapaper-csv": (row) => ({
    folders: [],
    ...folderOrState(row.folder),
    ownTitle: false,
    ...row.url ? { notes: textsOf(row.selection) } : { text: row.selection },
  }),
  "raindrop-csv": (row) => ({
    tags: namesOf(row.tags),
    ...row.folder?.toLowerCase() === "unsorted" && { folders: [] },
  }),
  "wallabag-csv": (row) => ({ html: savedPage(row.content), ownTitle: false }),
  csv: (row) => row.url ? {} : { text: row.content ?? row.note, ...!row.content && { notes: [] } },
};

/** Any table with a column of addresses. Columns are found by name. */
export function readCsv(name: string, text: string): BookmarkFile | null {
  const lines = text.split("\n");
  const broken = unclosedLine(lines);
  const file = { name, bytes: Buffer.from(broken < 0 ? text : lines.with(broken, "").join("\n")) };
  try {
    readTable(file, { ...HEADER, sample: true });
  } catch (error) {
    if (error instanceof TascaError) return null;
    throw error;
  }
  const { columns, rows } = readTable(file, HEADER);
  if (columns.includes("password")) {
    throw new TascaError(
      "unsupported",
      `${file.name} is a list of passwords, not of bookmarks. Nothing of it was read.`,
    );
  }
  const source = SIGNATURES.find(([, signs]) => signs.every((sign) => columns.includes(sign)))?.[0] ?? "csv";
  const places = Object.entries(HEADINGS).map(([field, names]) => [field, findColumn(columns, names)] as const)
    .filter(([, at]) => at >= 0);
  const entries = rows.map(({ cells, line }) => {
    const row: Row = Object.fromEntries(places.map(([field, at]) => [field, textOf(cells[at])]));
    const entry = { ...commonFields(row), ...DIALECTS[source](row) };
    return entry.url || entry.text || entry.title ? entry : { title: `Line ${line}` };
  });
  if (broken >= 0) entries.push({ title: `Line ${broken + 1}`, fault: "It has a quote that is never closed." });
  return { source, entries };
}

/** The line that opens a quoted cell which never ends, and so would swallow the rows after it. Else -1. */
function unclosedLine(lines: string[]): number {
  let open = -1;
  lines.forEach((line, at) => {
    if (line.split('"').length % 2 === 0) open = open < 0 ? at : -1;
  });
  return open >= 0 && OPENS_CELL.test(lines[open].replace(QUOTED_CELL, "")) ? open : -1;
}

function commonFields(row: Row): Bookmark {
  return {
    url: row.url,
    title: row.title,
    ownTitle: true,
    added: row.added,
    author: row.author,
    language: row.language,
    description: row.description,
    notes: textsOf(row.note),
    tags: tagsOf(row.tags),
    folders: namesOf(row.folder, "\n").map((path) => namesOf(path, LEVEL).map((name) => name.replaceAll("\\/", "/"))),
    highlights: highlightsOf(row.highlights),
    read: isYes(row.read),
    archived: isYes(row.archived),
    favorite: isYes(row.favorite),
    ...stateOf(row.status),
  };
}

/** Instapaper and Readwise write a list in brackets. */
function tagsOf(cell = ""): string[] {
  if (!cell.startsWith("[") || !cell.endsWith("]")) return namesOf(cell, TAG_SEPARATOR);
  try {
    return namesOf(JSON.parse(cell));
  } catch {
    return namesOf(cell.slice(1, -1)).map((name) => /^(['"]).*\1$/.test(name) ? name.slice(1, -1) : name);
  }
}

/** Raindrop writes `Highlight:` before each passage and `Note:` before its note. */
function highlightsOf(cell?: string): Passage[] {
  return namesOf(cell, HIGHLIGHT_START).map((part) => {
    const [text, ...notes] = part.split(HIGHLIGHT_NOTE);
    return { text: text.trim(), note: textOf(notes.join("Note:")) };
  });
}
