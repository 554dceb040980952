import { readAmount } from "../line/amount.ts";
import { headingOf } from "../line/headings.ts";
import { opensAsRemark } from "../line/name.ts";
import { PICTOGRAPHS, tidy } from "../line/tidy.ts";
import { namesFood } from "../words/foods.ts";
import { COMPONENTS, INGREDIENT_HEADINGS, STEP_HEADINGS } from "../words/headings.ts";
import { anyOf } from "../words/vocabulary.ts";
import { roleOf } from "./role.ts";
import { joined, type Page, ranOutOfRoom, reworded, type Row } from "./row.ts";

// Captions often run headings and whole lists along a line: "Ingredients: 2 eggs, 100 g flour. Method: whisk."

const MAIN_HEADING = anyOf([...INGREDIENT_HEADINGS, ...STEP_HEADINGS]).replaceAll("'", "['’]");
const RUN_IN_HEADING = new RegExp(
  `((?<!\\p{L})${MAIN_HEADING}(?: ?\\([^()]{1,30}\\)| (?:for|per|x) [^:.,]{1,30})? ?:(?!\\d\\d)|` +
    `(?<=^\\W{0,4}|[.!] )(?:(?:for the|per (?:il|la|lo|le|i|gli)) [\\p{L} ]{2,25}|${anyOf(COMPONENTS)}):)`,
  "iu",
);
const OUTSIDE_BRACKETS = "(?![^()]{0,80}\\))";
const SEPARATOR = new RegExp(
  `(?:${PICTOGRAPHS.source}|[•·▪●;|]|,(?!\\d)|(?<!\\d),| [-–/+] (?!\\d{1,2} ?\\p{L}{0,4}$)(?<!\\d . )|: (?=\\d)|` +
    ` (?:and|e|&) (?=[\\d¼-¾]|(?:an?|un[oa]?) )(?<!\\d \\S+ ))${OUTSIDE_BRACKETS}`,
  "u",
);
const SENTENCE_BREAK = /(?<!\b(?:gr?|ml|oz|lbs?|tsp|tbsp|c|n|q)\.)(?<=[\p{L})][.!?]{1,3}) (?=\p{Lu})| (?=#\p{L})/u;
const ADDITION = /^(?:plus|or|such as|like|preferably|oppure)\b/i;
const LAST_AND = /^(?:and|e|ed|&) /i;

function isRemark(text: string): boolean {
  const rest = readAmount(text)?.rest ?? text;
  return opensAsRemark(rest) && (!namesFood(rest) || ADDITION.test(rest));
}

/** The entries of a list. A remark after a comma ("1 onion, diced") stays with its ingredient. */
function entriesOf(text: string): string[] {
  const found: string[] = [];
  for (const piece of text.split(SEPARATOR)) {
    const entry = piece.trim().replace(LAST_AND, "");
    const words = tidy(entry);
    if (!words) continue;
    if (found.length && isRemark(words)) found[found.length - 1] += `, ${entry}`;
    else found.push(entry);
  }
  return found;
}

function listIn(text: string, announced: boolean): boolean {
  const roles = entriesOf(text).map((entry) => roleOf({ text: tidy(entry) }));
  const measured = roles.filter((role) => role === "measured").length;
  const foods = roles.filter((role) => role === "food").length;
  return roles[0] !== "instruction" && (measured >= 2 || measured + foods >= (announced ? 2 : 4));
}

function isList(text: string, announced: boolean): boolean {
  return text.split(SENTENCE_BREAK).some((sentence) => listIn(sentence, announced));
}

function splitAtHeadings(row: Row, typed: boolean): Row[] {
  const pieces = row.raw.split(RUN_IN_HEADING).filter((piece) => tidy(piece));
  return pieces.length > 1 ? pieces.map((piece) => reworded(row, piece, typed)) : [row];
}

function splitList(row: Row, typed: boolean): Row[] {
  return row.raw.split(SENTENCE_BREAK).flatMap((sentence) =>
    listIn(sentence, true)
      ? entriesOf(sentence).map((entry) => ({ ...reworded(row, entry, typed), marked: true }))
      : [reworded(row, sentence, typed)]
  );
}

/** The row at `start` and those that it wraps onto. */
function paragraphAt(rows: Row[], start: number, margin: number): Row[] {
  let end = start + 1;
  while (
    end < rows.length && !rows[end].marked && !headingOf(rows[end].text) &&
    ranOutOfRoom(rows[end - 1], rows[end], margin)
  ) end++;
  return rows.slice(start, end);
}

/** The rows with every heading and every ingredient on a row of its own. */
export function splitRunInLists(lines: Row[], { typed, margin }: Page): Row[] {
  const rows = lines.flatMap((row) => splitAtHeadings(row, typed));
  const result: Row[] = [];
  let inSteps = false;
  for (let index = 0; index < rows.length; index++) {
    const heading = headingOf(rows[index].text);
    if (heading && heading !== "group") inSteps = heading === "steps";
    const wrapped = heading || inSteps ? [] : paragraphAt(rows, index, margin);
    const paragraph = wrapped.length ? wrapped.reduce((text, row) => joined(text, row)) : null;
    // A heading that shares its row with what follows announces a list, even one with few amounts.
    const announced = rows[index - 1]?.box === rows[index].box && headingOf(rows[index - 1].text) !== null;
    if (paragraph && isList(paragraph.raw, announced)) {
      result.push(...splitList(paragraph, typed));
      index += wrapped.length - 1;
    } else result.push(rows[index]);
  }
  return result;
}
