import { childElements, type Element, findAll, oneLine, textOf } from "../dom.ts";
import { inlineOf } from "./inline.ts";

const LAYOUT_CONTENT = new Set(["table", "pre", "blockquote", "h1", "h2"]);
const LONGEST_CELL = 1000;
const MOST_COLUMNS = 100;
const WIDEST_SPAN = 30;

/** A table of data as a markdown table. Null for a table that only lays a page out. */
export function dataTable(table: Element, baseUrl: string | URL): string | null {
  if (table.attribs.role === "presentation" || findAll(table, ({ name }) => LAYOUT_CONTENT.has(name)).length) {
    return null;
  }
  const rows = findAll(table, ({ name }) => name === "tr").map(cellsOf).filter((cells) => cells.length);
  if (rows.length < 2 || rows.every((cells) => cells.length < 2)) return null;
  if (rows.some((cells) => cells.length > MOST_COLUMNS)) return null;
  const hasHeader = rows[0].every(({ name }) => name === "th");
  if (!hasHeader && rows.flat().some((cell) => textOf(cell).length > LONGEST_CELL)) return null;
  const grid = gridOf(rows, baseUrl).filter((row) => row.some(Boolean));
  if (!grid.length) return null;
  const width = grid.reduce((widest, row) => Math.max(widest, row.length), 0);
  const line = (row: string[]): string => `| ${Array.from({ length: width }, (_, at) => row[at] ?? "").join(" | ")} |`;
  // Markdown needs a header row. Rows of a name and a value have none, so theirs is left blank.
  const header = hasHeader || width > 2 ? grid.shift()! : [];
  return [header, Array(width).fill("---"), ...grid].map(line).join("\n");
}

function cellsOf(row: Element): Element[] {
  return childElements(row).filter(({ name }) => name === "td" || name === "th");
}

/** Markdown has no spans, so the places that a cell spans are left empty to keep the columns in line. */
function gridOf(rows: Element[][], baseUrl: string | URL): string[][] {
  const grid = rows.map((): string[] => []);
  const span = (value: string | undefined): number => Math.min(Math.max(parseInt(value ?? "") || 1, 1), WIDEST_SPAN);
  rows.forEach((cells, top) => {
    let left = 0;
    for (const { attribs, children } of cells) {
      while (grid[top][left] !== undefined) left++;
      for (const row of left < MOST_COLUMNS ? grid.slice(top, top + span(attribs.rowspan)) : []) {
        for (let offset = 0; offset < span(attribs.colspan); offset++) row[left + offset] = "";
      }
      grid[top][left] = oneLine(inlineOf(children, baseUrl)).replaceAll("|", "\\|");
    }
  });
  return grid;
}
