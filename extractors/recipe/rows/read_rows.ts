import type { Screen } from "../../screen.ts";
import { joinAmountCells } from "./amount_cells.ts";
import { withBulletsRestored } from "./bullets.ts";
import { bottom, type Page, right, type Row, rowOf } from "./row.ts";
import { splitRunInLists } from "./run_in_lists.ts";

/** A whole caption on one line is far shorter. What is longer is data, not something that a cook wrote. */
const LONGEST_LINE = 10_000;
const CLOCK = /^\d{1,2}[:.]\d\d\b/;

/** The text of a screen, rearranged so that each heading and each ingredient starts a row. */
export function readRows(screen: Screen): { rows: Row[]; page: Page } {
  const typed = screen.typed ?? false;
  const top = topOfCapture(screen);
  const lines = screen.lines.filter((line) => bottom(line) > top && line.text.length <= LONGEST_LINE);
  const widest = lines.reduce((most, line) => Math.max(most, right(line)), 0);
  const page = { typed, margin: typed ? Infinity : Math.max(0.95 * widest, 0.8 * screen.width) };
  const rows = splitRunInLists((typed ? lines : withBulletsRestored(lines)).map((line) => rowOf(line, typed)), page);
  return { rows: joinAmountCells(rows), page };
}

/** Store artwork shows a capture under a slogan. The capture starts at its clock. */
function topOfCapture({ all, typed, width, height }: Screen): number {
  const clock = typed
    ? undefined
    : all.slice(0, 4).find(({ text, box }) => CLOCK.test(text) && box.y < height / 3 && box.x < width / 3);
  return clock?.box.y ?? 0;
}
