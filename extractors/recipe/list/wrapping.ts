import { parseIngredient } from "../ingredient.ts";
import { isUnfinished, opensAsRemark } from "../line/name.ts";
import { type Role, roleOf } from "../rows/role.ts";
import { gapBetween, inOneColumn, joined, median, type Page, ranOutOfRoom, type Row } from "../rows/row.ts";
import { namesFood } from "../words/foods.ts";

const CARRIES_ON = /^(?:\(|(?:and|or|into|with|in|o|e|di)\s)/;
const CLOSES_BRACKET = /^[^(]*\)/;
const LOWER_CASE = /^\p{Ll}/u;
const NUMBER_FIRST = /^\d/;

/** One or more rows that read as one. */
export interface Block extends Row {
  rows: Row[];
}

interface Habits {
  /** Most entries have a bullet, so a row without one is not a new entry. */
  bulleted: boolean;
  /** The usual blank above an entry. */
  spacing: number;
}

function habitsOf(rows: Row[], roles: Role[]): Habits {
  const entries = rows.flatMap((_, index) => roles[index] === "measured" ? [index] : []);
  return {
    bulleted: entries.filter((index) => rows[index].marked).length > entries.length / 2,
    spacing: median(entries.slice(1).map((index) => gapBetween(rows[index - 1], rows[index]))),
  };
}

/** What joins `row` to the entry whose last row is `above`, or null if it starts something new. */
function joint(entry: Row, above: Row, row: Row, role: Role, habits: Habits, page: Page): string | null {
  const gap = gapBetween(above, row);
  // A caption wraps to the margin, which is left of the text that follows an emoji.
  const below = gap > -0.5 && (inOneColumn(entry, row) || Math.abs(entry.box.x - row.box.x) < 2 * row.size);
  if (row.marked || !below || gap > 0.9) return null;
  if ((isUnfinished(entry.text) && !page.typed) || CLOSES_BRACKET.test(row.text)) return " ";
  if (role === "measured" && NUMBER_FIRST.test(row.text) || role === "heading" && !LOWER_CASE.test(row.text)) {
    return null;
  }
  const isFood = namesFood(parseIngredient(row.text)?.name ?? "");
  if (page.typed) return CARRIES_ON.test(row.text) && !isFood ? " " : null;
  if (ranOutOfRoom(above, row, page.margin)) {
    const incomplete = !namesFood(entry.text) || entry.text.endsWith(",");
    if (incomplete || habits.bulleted || (!isFood && role !== "instruction")) return " ";
  }
  if (CARRIES_ON.test(row.text)) return " ";
  if (opensAsRemark(row.text) && !isFood) return entry.text.endsWith(",") ? " " : ", ";
  // In a well-spaced list, a row tucked under another belongs to it: as a remark if it is smaller.
  if (habits.spacing - gap < 0.5 || role === "measured") return null;
  return row.size < 0.85 * above.size && namesFood(entry.text) ? ", " : " ";
}

/** A line in the middle of a paragraph may look like an ingredient: "onion, season with". */
function continuesProse(above: Row, row: Row, role: Role, page: Page): boolean {
  if (page.typed || row.marked || !inOneColumn(above, row) || gapBetween(above, row) > 0.7) return false;
  return isUnfinished(above.text) ||
    (LOWER_CASE.test(row.text) && role !== "heading" && ranOutOfRoom(above, row, page.margin));
}

/** The rows with each ingredient or sentence that runs over several joined into one. */
export function joinWrapped(rows: Row[], page: Page): Block[] {
  const roles = rows.map(roleOf);
  const habits = habitsOf(rows, roles);
  const separatorBefore = (index: number, block: Block): string | null => {
    const [above, row, opening] = [rows[index - 1], rows[index], roles[index - block.rows.length]];
    const isEntry = opening === "measured" || opening === "food" ||
      (opening === "words" && (block.marked || NUMBER_FIRST.test(block.text)));
    if (isEntry) return joint(block, above, row, roles[index], habits, page);
    return opening !== "heading" && opening !== "aside" && continuesProse(above, row, roles[index], page) ? " " : null;
  };
  const blocks: Block[] = [];
  for (const [index, row] of rows.entries()) {
    const last = blocks.at(-1);
    const separator = last && separatorBefore(index, last);
    if (separator) blocks[blocks.length - 1] = { ...joined(last, row, separator), rows: [...last.rows, row] };
    else blocks.push({ ...row, rows: [row] });
  }
  return blocks;
}
