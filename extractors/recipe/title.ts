import { isUnfinished, trimmed } from "./line/name.ts";
import { PICTOGRAPHS, tidy } from "./line/tidy.ts";
import { CALL_TO_ACTION, roleOf } from "./rows/role.ts";
import { gapBetween, inOneColumn, joined, type Page, type Row, sideBySide } from "./rows/row.ts";
import { namesDish } from "./words/foods.ts";

const CLAUSE_END = new RegExp(`${PICTOGRAPHS.source}|[!?|•]|@ |[.:] | [-–—] | #| [({]|${CALL_TO_ACTION.source}`, "iu");
const LEAD_IN =
  /^(?:(?:recipe|ricetta) ?: ?|how to make |(?:here['’]?s|this is|try) (?:my|our|the) |(?:ecco|oggi(?: \p{L}+){0,2}) (?:l[ae]|il|i|gli) (?:mi[aoe]i? )?)/iu;
const TAIL = / recipe$|,? (?:serves|for|per) \d.*$/i;
const SHOUTED = /(?<!\p{L})\p{Lu}[\p{Lu}'’&-]+(?: [\p{Lu}'’&-]+)+(?!\p{L})/u;
const NOT_A_TITLE = /^(?:[@#]|https?:|by |di |\S+\.\p{L}{2,}(?:\/|$)|\S+_\S+$)|[>›»]|\/$/iu;
const CAPITAL = /^[\p{Lu}\d]/u;
const LOWER_CASE = /\p{Ll}/u;
const LARGE = 1.2;
const MOST_WORDS = 10;

/** The name of a dish at the start of a line, without the chat around it. */
function titleIn(raw: string): string | null {
  const clauses = raw.split(CLAUSE_END).map((clause) => tidy(clause).replace(LEAD_IN, "").replace(TAIL, ""))
    .map(shoutedDishIn).filter(Boolean);
  const fitting = clauses.filter((text) => {
    const role = roleOf({ text });
    const fits = role === "food" || role === "words" ||
      (role !== "aside" && role !== "heading" && namesDish(text) && isTitleCase(text));
    return fits && !NOT_A_TITLE.test(text) && text.split(" ").length <= MOST_WORDS;
  });
  const title = fitting.find(namesDish) ?? (fitting[0] === clauses[0] ? fitting[0] : undefined);
  return title ? trimmed(title) : null;
}

/** Captions often put the dish in capitals in the middle of a sentence. */
function shoutedDishIn(clause: string): string {
  const shouted = SHOUTED.exec(clause)?.[0];
  return shouted && LOWER_CASE.test(clause) && namesDish(shouted) ? shouted : clause;
}

function isTitleCase(text: string): boolean {
  return text.split(" ").every((word) => word.length <= 4 || CAPITAL.test(word));
}

/** A title that wraps is one candidate. */
function joinWrappedTitles(rows: Row[], bodyHeight: number): { row: Row; size: number }[] {
  const blocks: { row: Row; size: number }[] = [];
  for (const [index, row] of rows.entries()) {
    const size = row.size / bodyHeight;
    const last = blocks.at(-1);
    const alike = last && Math.min(size, last.size) > LARGE && Math.abs(size - last.size) < 0.25 * size;
    const wraps = last && ((alike && inOneColumn(last.row, row)) || isUnfinished(last.row.text));
    if (wraps && gapBetween(rows[index - 1], row) < 0.5 && roleOf(row) !== "aside") {
      last.row = joined(last.row, row);
    } else blocks.push({ row, size });
  }
  return blocks;
}

/** The likeliest title among the rows above a recipe: large, naming a dish, or opening the caption. */
export function titleOf(rows: Row[], bodyHeight: number, { typed }: Page): string | null {
  const candidates = joinWrappedTitles(rows, bodyHeight).flatMap(({ row, size }, index, blocks) => {
    const title = titleIn(row.raw);
    if (!title) return [];
    const above = blocks[index - 1]?.row;
    const midParagraph = !CAPITAL.test(title) && above && gapBetween(above, row) < 0.5;
    const oneOfMany = rows.filter((other) => sideBySide(row, other) && roleOf(other) !== "aside").length >= 2;
    const score = 2 * Math.min(size - 1, 1) + (namesDish(title) ? 2 : 0) + (typed && !index ? 1 : 0) +
      (CAPITAL.test(title) ? 0.5 : 0) + (LOWER_CASE.test(title) ? 0.1 : 0) - (midParagraph ? 2 : 0) -
      (oneOfMany ? 2 : 0) - (row.confidence < 0.7 ? 2 : 0) - 0.01 * index;
    return [{ title, score }];
  });
  const best = candidates.toSorted((a, b) => b.score - a.score)[0];
  return best && best.score >= 0.8 ? best.title : null;
}
