import { CsvError, parse } from "csv-parse/sync";
import { decodeText } from "../clients/text.ts";
import { TascaError } from "../model/errors.ts";

const SEPARATORS = [",", ";", "\t", "|"];
/** Excel's way to name the separator, on the first line. */
const SEPARATOR_LINE = /^"?sep=(.)"?[^\n]{0,200}\n/i;
const LINE_END = /\r\n|\r/g;
const ACCENT = /\p{M}/gu;
const NOT_WORD = /[^\p{L}\p{N}]+/gu;
/** The apostrophe that keeps a spreadsheet from running a cell as a formula. */
const FORMULA_GUARD = /^'(?=[=+\-@])/;
const ODD_SPACE = /[\u00a0\u202f]/g;
const BINARY = /\0/;
/** How many records may stand above the header. */
const HEADER_REACH = 20;
const SAMPLE_RECORDS = 100;

export interface TableRow {
  /** The line of the file on which the row ends. */
  line: number;
  /** Trimmed, and at least one for each column. */
  cells: string[];
}

export interface Table {
  /** The header as it is written. */
  header: string[];
  /** The header as `columnName` spells it. */
  columns: string[];
  rows: TableRow[];
}

export interface TableOptions {
  /** Whether a row, spelt by `columnName`, is the header. Rows above the header are a title, and are passed over. */
  isHeader(columns: string[]): boolean;
  /** Ends the sentence "… has no header row with". */
  expected: string;
  /** Reads only the start of the file, to tell cheaply what it is. */
  sample?: boolean;
}

/** A heading in lower case, without accents or punctuation: `Time_Added` is `time added`. */
export function columnName(heading: string): string {
  return heading.normalize("NFKD").replace(ACCENT, "").toLowerCase().replace(NOT_WORD, " ").trim();
}

/** The place of the first of `names` that is a column, or -1. */
export function findColumn(columns: string[], names: readonly string[]): number {
  return columns.indexOf(names.find((name) => columns.includes(name))!);
}

/** Reads a CSV file as spreadsheets save it: in any encoding, with any common separator, a title and empty rows. */
export function readTable({ name, bytes }: { name: string; bytes: Uint8Array }, options: TableOptions): Table {
  const whole = decodeText(options.sample ? bytes.subarray(0, 65_536) : bytes).replace(LINE_END, "\n");
  if (!whole.trim()) throw new TascaError("invalid_input", `${name} is empty.`);
  if (BINARY.test(whole.slice(0, 1000))) {
    throw new TascaError("invalid_input", `${name} is not a CSV file. Save the sheet as CSV, and try that.`);
  }
  const declared = SEPARATOR_LINE.exec(whole)?.[1];
  const text = whole.replace(SEPARATOR_LINE, "\n");
  const [best] = (declared ? [declared] : SEPARATORS)
    .flatMap((separator) => layoutWith(text, separator, options) ?? [])
    .sort((a, b) => b.width - a.width);
  if (!best) throw new TascaError("invalid_input", `${name} has no header row with ${options.expected}.`);

  const { rows, unclosed } = records(text, best.separator, options.sample ? SAMPLE_RECORDS : undefined);
  if (unclosed && !options.sample) {
    const advice = "The file may be cut short: export it again.";
    throw new TascaError(
      "invalid_input",
      `${name} has a quote after line ${rows.at(-1)!.line} that is never closed. ${advice}`,
    );
  }
  const header = rows[best.at].cells;
  const body = rows.slice(best.at + 1).filter(({ cells }) => cells.some((cell, at) => cell !== header[at]));
  for (const { cells } of body) while (cells.length < header.length) cells.push("");
  return { header, columns: header.map(columnName), rows: body };
}

interface Layout {
  separator: string;
  /** Which record is the header. */
  at: number;
  width: number;
}

/** A title such as "Anime" can pass for a header, so the first row that names several columns is preferred. */
function layoutWith(text: string, separator: string, { isHeader }: TableOptions): Layout | undefined {
  const headers = records(text, separator, HEADER_REACH).rows
    .map(({ cells }, at) => ({ at, columns: cells.map(columnName) }))
    .filter(({ columns }) => isHeader(columns))
    .map(({ at, columns }) => ({ separator, at, width: columns.filter(Boolean).length }));
  return headers.find(({ width }) => width > 1) ?? headers[0];
}

/** The rows that hold something, up to any quote that is left open. */
function records(text: string, delimiter: string, most = Infinity): { rows: TableRow[]; unclosed: boolean } {
  const rows: TableRow[] = [];
  try {
    parse(text, {
      delimiter,
      record_delimiter: "\n",
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
      skip_records_with_empty_values: true,
      to: Number.isFinite(most) ? most : undefined,
      on_record(cells: string[], { lines }) {
        rows.push({ line: lines, cells: cells.map(tidy) });
        return cells;
      },
    });
    return { rows, unclosed: false };
  } catch (error) {
    if (error instanceof CsvError) return { rows, unclosed: true };
    throw error;
  }
}

function tidy(cell: string): string {
  return cell.replace(ODD_SPACE, " ").trim().replace(FORMULA_GUARD, "").normalize();
}
