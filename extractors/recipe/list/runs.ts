import { withoutMarker } from "../line/tidy.ts";
import type { Ingredient } from "../../../model/finding.ts";
import { headingOf } from "../line/headings.ts";
import { type Naming, trimmed } from "../line/name.ts";
import { readIngredient } from "../line/read_ingredient.ts";
import { type Role, roleOf } from "../rows/role.ts";
import { gapBetween, inOneColumn, median } from "../rows/row.ts";
import type { Block } from "./wrapping.ts";

export interface Entry {
  row: Block;
  ingredient: Ingredient;
  /** It has an amount and names a food, or has a unit. */
  measured: boolean;
  /** Only its place in the list speaks for it. */
  uncertain: boolean;
}

interface Candidate {
  row: Block;
  role: Role;
}

const LOWER_CASE = /\p{Ll}/u;
const DIGIT = /\d/;
/** How much wider than usual, in row heights, a blank must be to end a list. */
const BREAK = 0.7;

/** Stretches of rows with no sentence in between. Buttons and stray marks are passed over. */
function stretchesOf(rows: Block[]): Candidate[][] {
  const stretches: Candidate[][] = [[]];
  const roles = rows.map(roleOf);
  const isBulletedEntry = (index: number): boolean =>
    rows[index]?.marked && ["measured", "food"].includes(roles[index]);
  for (const [index, row] of rows.entries()) {
    // "- whatever greens you have" reads as a sentence, but its bullet and its neighbours make it an entry.
    const amongEntries = row.marked && isBulletedEntry(index - 1) && isBulletedEntry(index + 1);
    const role = roles[index] === "prose" && amongEntries ? "words" : roles[index];
    const current = stretches[stretches.length - 1];
    const above = current.at(-1)?.row;
    // Text off to one side, such as a floating button, does not interrupt the list.
    const offside = above && !inOneColumn(above, row) && row.box.x > above.box.x && gapBetween(above, row) < 0;
    const isSectionName = role === "heading" && headingOf(row.text) !== "group";
    if (
      role === "aside" || isSectionName || (offside && role !== "measured" && role !== "food" && role !== "heading")
    ) continue;
    if (role === "prose" || role === "instruction") stretches.push([]);
    else current.push({ row, role });
  }
  return stretches.filter((stretch) => stretch.length);
}

/** A phrase heads a group when it is set unlike the entries: in capitals, with no bullet, or after a blank. */
function headsGroup(stretch: Candidate[], index: number, spacing: number): boolean {
  const { row, role } = stretch[index];
  const [above, below] = [stretch[index - 1], stretch[index + 1]];
  if (role === "heading") return true;
  if (role === "measured" || DIGIT.test(row.text) || below?.role !== "measured") return false;
  if (!LOWER_CASE.test(row.text) && LOWER_CASE.test(below.row.text)) return true;
  if (row.marked) return false;
  if (!above) return role === "words";
  const gap = gapBetween(above.row, row);
  return gap > spacing + BREAK && gap > gapBetween(row, below.row) + 0.3 ||
    (role === "words" && above.row.marked && below.row.marked);
}

function entriesOf(stretch: Candidate[], headed: boolean, naming: Naming): Entry[] {
  const gaps = stretch.map(({ row }, index) => index ? gapBetween(stretch[index - 1].row, row) : 0);
  const isMeasured = ({ role }: Candidate): boolean => role === "measured";
  const [firstMeasured, lastMeasured] = [stretch.findIndex(isMeasured), stretch.findLastIndex(isMeasured)];
  const within = gaps.slice(firstMeasured + 1, lastMeasured + 1);
  const spacing = median(within.length ? within : gaps.slice(1, 3));
  const lastFood = stretch.findLastIndex(({ role }) => role === "measured" || role === "food");
  const entries: Entry[] = [];
  let group: string | undefined;
  for (const [index, { row, role }] of stretch.entries()) {
    // With no heading, what stands above the first amount is the title, unless it has a bullet like the rest.
    const early = !headed && index < firstMeasured && role !== "heading";
    if (early && !(row.marked && stretch[index + 1].row.marked && index > 0)) continue;
    if (headsGroup(stretch, index, spacing)) {
      group = trimmed(row.text);
      continue;
    }
    const follows = index === 0 || stretch[index - 1].role === "heading" || gaps[index] <= spacing + BREAK;
    if (index > lastMeasured && entries.length && !follows) break;
    const ingredient = readIngredient(row.text, naming);
    if (!ingredient) continue;
    const uncertain = role === "words" && index > lastFood && !row.marked && !ingredient.quantity && !ingredient.notes;
    if (uncertain && (!headed || !entries.length || entries[entries.length - 1].row.marked)) break;
    entries.push({
      row,
      ingredient: { ...ingredient, raw: withoutMarker(row.raw), ...group && { group } },
      measured: role === "measured",
      uncertain,
    });
  }
  return entries;
}

/** The ingredients among rows. Under a heading the first list counts as it is; any other needs amounts to show for it. */
export function entriesIn(rows: Block[], headed: boolean, naming: Naming): Entry[] {
  const entries: Entry[] = [];
  for (const stretch of stretchesOf(rows)) {
    const first = headed && !entries.length;
    const resumes = entries.length > 0 && (stretch[0].role === "heading" || stretch[0].row.marked);
    const found = entriesOf(stretch, first, naming);
    const measured = found.filter((entry) => entry.measured).length;
    const foods = stretch.filter(({ role }) => role === "food").length;
    if (first ? measured > 0 || foods > 1 : measured >= (resumes ? 1 : 2)) entries.push(...found);
  }
  return entries;
}
