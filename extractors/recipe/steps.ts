import { isNutrition } from "./line/facts.ts";
import type { Section } from "./list/sections.ts";
import { joinWrapped } from "./list/wrapping.ts";
import { CALL_TO_ACTION, roleOf, withoutStepNumber } from "./rows/role.ts";
import { gapBetween, inOneColumn, type Page, ranOutOfRoom, type Row } from "./rows/row.ts";

const HASHTAGS = /(?:^| )#\p{L}.*$/u;
const SENTENCE_END = /[.!?]$/;
const BETWEEN_SENTENCES = /(?<=[.!?]) /;
const LOWER_CASE = /^\p{Ll}/u;
const CAPITAL = /^\p{Lu}/u;
const RUN_IN_NUMBER = /(?<=[.!] )\d{1,2}[.)] (?=\p{L})/u;
const LONE_NUMBER = /^\d{1,2}$/;
/** A blank this many rows tall parts the steps from whatever else is on the screen. */
const FAR = 5;

function continues(above: Row, row: Row, page: Page): boolean {
  if (page.typed || row.marked || row.box === above.box || gapBetween(above, row) > 0.7) return false;
  if (isNutrition(row.text) && !LOWER_CASE.test(row.text)) return false;
  if (!CAPITAL.test(withoutStepNumber(row.text))) return true;
  return withoutStepNumber(row.text) === row.text &&
    (ranOutOfRoom(above, row, page.margin) || (!SENTENCE_END.test(above.text) && roleOf(row) !== "instruction"));
}

/** The steps in rows that begin with them, each whole and without its number. */
function stepsIn(rows: Row[], page: Page): string[] {
  const steps: string[] = [];
  let above: Row | undefined;
  for (const row of rows) {
    if (LONE_NUMBER.test(row.text)) continue;
    const text = row.text.replace(HASHTAGS, "");
    const carriesOn = above && inOneColumn(above, row) && continues(above, row, page);
    if (!text || (above && gapBetween(above, row) > FAR)) break;
    if (!carriesOn && roleOf(row) === "aside" && !isNutrition(text)) continue;
    if (!carriesOn && text.search(CALL_TO_ACTION) === 0 && !text.toLowerCase().startsWith("add")) break;
    if (carriesOn) steps[steps.length - 1] += ` ${text}`;
    else steps.push(withoutStepNumber(text));
    above = row;
  }
  return steps.flatMap((step) => step.split(RUN_IN_NUMBER))
    .map((step) => step.split(BETWEEN_SENTENCES).filter((sentence) => !isNutrition(sentence)).join(" ").trim())
    .filter(Boolean);
}

/** The steps under their headings, or failing that, from the first instruction on. `listed` rows are ingredients. */
export function findSteps(sections: Section[], listed: ReadonlySet<Row>, page: Page): string[] {
  const unlisted = ({ rows }: Section): Row[] => rows.filter((row) => !listed.has(row));
  const steps = sections.filter(({ kind }) => kind === "steps").flatMap((section) => stepsIn(unlisted(section), page));
  if (steps.length) return steps;
  // What stands above the ingredients is mostly chat, so it is looked at last.
  const rows = sections.filter(({ kind }) => kind !== "other").flatMap((section) => section.rows);
  const before = rows.slice(0, rows.findIndex((row) => listed.has(row)));
  const after = rows.slice(rows.findLastIndex((row) => listed.has(row)) + 1);
  for (const part of [after, before]) {
    const first = joinWrapped(part, page).find((block) => roleOf(block) === "instruction");
    if (first) return stepsIn(part.slice(part.indexOf(first.rows[0])), page);
  }
  return [];
}
