import type { Line } from "../../model/reading.ts";
import { bottom, right, rowOverlap, union } from "./boxes.ts";

/** A side of a gutter whose lines are mostly shorter than this holds a table's amounts or labels, not a column. */
const CELL_LETTERS = 9;

/** Top to bottom, and where columns of text stand side by side, one column after another. */
export function inReadingOrder(lines: Line[]): Line[] {
  return sections(rowsOf(lines)).flatMap((rows) => {
    const section = rows.flat();
    const columns = columnsOf(section);
    const areText = columns.length > 1 && columns.every(isText);
    return areText ? columns.flatMap((column) => rowsOf(column).flat()) : section;
  });
}

function rowsOf(lines: Line[]): Line[][] {
  const rows: Line[][] = [];
  for (const line of lines.toSorted((a, b) => a.box.y + bottom(a.box) - b.box.y - bottom(b.box))) {
    const row = rows.at(-1);
    if (row && rowOverlap(row[0].box, line.box) > 0.5) row.push(line);
    else rows.push([line]);
  }
  return rows.map((row) => row.sort((a, b) => a.box.x - b.box.x));
}

/** Groups rows that follow each other closely and leave the same gutter free. */
function sections(rows: Line[][]): Line[][][] {
  const groups: Line[][][] = [];
  for (const row of rows) {
    const group = groups.at(-1);
    if (group && carriesOn(group.flat(), row)) group.push(row);
    else groups.push([row]);
  }
  return groups;
}

function carriesOn(section: Line[], row: Line[]): boolean {
  const gap = Math.min(...row.map(({ box }) => box.y)) - bottom(union(section.map(({ box }) => box)));
  const columns = columnsOf(section).length;
  return gap < 1.5 * row[0].box.height && columns > 1 && columnsOf([...section, ...row]).length >= columns;
}

function columnsOf(lines: Line[]): Line[][] {
  const columns: Line[][] = [];
  let edge = -Infinity;
  for (const line of lines.toSorted((a, b) => a.box.x - b.box.x)) {
    if (line.box.x > edge) columns.push([]);
    columns.at(-1)!.push(line);
    edge = Math.max(edge, right(line.box));
  }
  return columns;
}

function isText(column: Line[]): boolean {
  return column.length > 1 && column.some((line) => line.text.length >= CELL_LETTERS);
}
