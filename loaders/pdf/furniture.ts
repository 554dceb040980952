import { type Row, rowsOf } from "./order.ts";
import type { Run } from "./runs.ts";

const NUMBER = /\d+/g;

/** The pages without their running heads, feet and page numbers, which would break up sentences. */
export function withoutFurniture(pages: Run[][]): Run[][] {
  const sizes = pages.flat().map(({ size }) => size).sort((a, b) => a - b);
  const bodySize = sizes[Math.floor(sizes.length * 0.7)];
  const edges = pages.map((runs) => edgeRows(rowsOf(runs.filter(({ turn }) => turn === 0)), bodySize));
  const seen = new Map<string, number>();
  const keys = edges.map((rows, page) => rows.map((row) => keysOf(row, page)));
  for (const key of keys.flatMap((ofPage) => [...new Set(ofPage.flat())])) seen.set(key, (seen.get(key) ?? 0) + 1);
  // Heads change with the chapter, and from left page to right, so a few repeats are enough.
  const isRepeated = (key: string): boolean => seen.get(key)! >= (pages.length > 6 ? 3 : 2);
  return pages.map((runs, page) => {
    const repeated = edges[page].filter((_, index) => keys[page][index].some(isRepeated));
    // The first page keeps a head with words in it, so that nothing is lost altogether.
    const furniture = new Set(repeated.filter((row) => page > 0 || row !== edges[0][0] || isFolio(row)).flat());
    return runs.filter((run) => !furniture.has(run));
  });
}

/** The top and bottom rows, where they stand apart from a body and are no larger than it. */
function edgeRows(rows: Row[], size: number): Row[] {
  if (rows.length < 3) return [];
  return [[rows[0], rows[1]], [rows.at(-1)!, rows.at(-2)!]]
    .filter(([[edge], [inner]]) => Math.abs(edge.baseline - inner.baseline) > size * 1.8 && edge.size < size * 1.1)
    .map(([edge]) => edge);
}

/** A row repeats if its words do, apart from one number that rises with the page. */
function keysOf(row: Row, page: number): string[] {
  const text = row.map((run) => run.text).join(" ");
  const counted = [...text.matchAll(NUMBER)].slice(0, 6).map(({ 0: digits, index }) =>
    `${text.slice(0, index)}#${Number(digits) - page}#${text.slice(index + digits.length)}`
  );
  return [text, ...counted].map((key) => `${Math.round(row[0].baseline / 20)} ${key}`);
}

function isFolio(row: Row): boolean {
  return row.length === 1 && row[0].text.replace(NUMBER, "").length < 3;
}
