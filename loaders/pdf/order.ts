import { lengthOf, type Run } from "./runs.ts";

/** Runs on one baseline, from left to right. */
export type Row = Run[];
/** Rows that are read from top to bottom: a whole page, or one column of it. */
export type Column = Row[];

/** In font sizes. A narrower run is more likely a table's cell than a line of a column. */
const PROSE_WIDTH = 8;
const MAX_DEPTH = 4;

/** A page's text in reading order. Text that runs another way, such as a stamp up the margin, comes last. */
export function columnsOf(runs: Run[]): Column[] {
  const byTurn = [...Map.groupBy(runs, ({ turn }) => turn).values()].sort((a, b) => lengthOf(b) - lengthOf(a));
  return byTurn.flatMap((level) => split(level, 0));
}

export function rowsOf(runs: Run[]): Row[] {
  const rows: Row[] = [];
  for (const run of runs.toSorted((a, b) => a.baseline - b.baseline)) {
    const row = rows.at(-1);
    if (row && run.baseline - row[0].baseline < Math.min(run.size, row[0].size) * 0.5) row.push(run);
    else rows.push([run]);
  }
  return rows.map((row) => row.sort((a, b) => a.left - b.left));
}

/** Rows that cross the gutter, such as a title, cut the page into bands. In each, the left side is read first. */
function split(runs: Run[], depth: number): Column[] {
  const gutter = depth < MAX_DEPTH ? gutterOf(runs) : undefined;
  if (gutter === undefined) return runs.length > 0 ? [rowsOf(runs)] : [];
  const rows = rowsOf(runs.flatMap((run) => cutAt(gutter, run)));
  // A line may stray a little into the gutter, above all in a scan.
  const crosses = rows.map((row) => row.some(({ left, right, size }) => left < gutter - size && right > gutter + size));
  const bands: { wide: boolean; rows: Row[] }[] = [];
  rows.forEach((row, index) => {
    const wide = crosses[index] || (crosses[index + 1] === true && headsNextRow(rows, index));
    if (bands.at(-1)?.wide === wide) bands.at(-1)!.rows.push(row);
    else bands.push({ wide, rows: [row] });
  });
  const columns: Column[] = [[]];
  for (const band of bands) {
    const { left = [], right = [] } = Object.groupBy(
      band.rows.flat(),
      (run) => run.left + run.right < 2 * gutter ? "left" : "right",
    );
    if (band.wide || !isProse(left) || !isProse(right)) columns.at(-1)!.push(...band.rows);
    else columns.push(...split(left, depth + 1), ...split(right, depth + 1), []);
  }
  return columns.filter((column) => column.length > 0);
}

function cutAt(gutter: number, run: Run): Run[] {
  const seam = run.seams?.find(({ to }) => Math.abs(to - gutter) < run.size * 1.2);
  if (!seam) return [run];
  const words = run.text.split(" ");
  return [
    { ...run, text: words.slice(0, seam.after).join(" "), right: seam.from, seams: [] },
    { ...run, text: words.slice(seam.after).join(" "), left: seam.to, seams: [] },
  ];
}

function headsNextRow(rows: Row[], index: number): boolean {
  const [above, row, below] = [index - 1, index, index + 1].map((at) => rows[at]?.[0].baseline ?? -Infinity);
  return rows[index].length === 1 && row - above > below - row;
}

/** Just left of where most lines start that have another line of prose beside them. */
function gutterOf(runs: Run[]): number | undefined {
  const lines = runs.filter(isWide).sort((a, b) => a.baseline - b.baseline);
  const beside = (line: Run, index: number): boolean =>
    lines.slice(Math.max(0, index - 4), index + 5)
      .some((other) => other.right < line.left && Math.abs(other.baseline - line.baseline) < line.size);
  const starts = Map.groupBy(lines.filter(beside), ({ left, size }) => Math.round(left / size));
  const [commonest] = [...starts.values()].sort((a, b) => b.length - a.length);
  if (!commonest || commonest.length < 2) return undefined;
  return commonest.reduce((least, { left }) => Math.min(least, left), Infinity) - commonest[0].size * 0.4;
}

function isWide({ left, right, size }: Run): boolean {
  return right - left >= size * PROSE_WIDTH;
}

function isProse(side: Run[]): boolean {
  const lines = side.filter(isWide);
  return lines.length >= 2 && lengthOf(lines) > lengthOf(side) * 0.5;
}
