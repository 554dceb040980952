import type { Box, Line } from "../../model/reading.ts";
import { centreX, horizontalGap, right, sameRow, union, wrapsTo } from "../geometry.ts";
import type { Screen } from "../screen.ts";
import { isFactLine, marksTitle } from "./facts.ts";
import type { Topic } from "./topic.ts";
import { dangles, isAllCapitals, isCredit, isInterface, isSequelMark, isTitleCased } from "./wording.ts";

/** A list's number or bullet, with the space after it. */
export const LIST_MARK =
  /^(?:(?:#|no\. ?|n° ?)\d{1,3}[.:)]?|\d{1,3}(?:[.)°](?!\d)| ?[-–:] |\ufe0f?\u20e3)|[-–•·*▪►→]\s|•|\p{Extended_Pictographic}\ufe0f?)\s*/u;
const LONE_MARK = /^#?\d{1,2}[.)]?$/;
const LONE_LABEL = /^\p{L}+:$/u;
const FIELD_START =
  /^(?:anime|manga|title|titolo|name|nome|genres?|gener[ei]|episod\w+|studio|year|anno|rating|voto) ?:/i;
const WORD_BREAK = /\p{L}-$/u;
/** Text that stops before this share of the screen's width was broken by its author. */
const RIGHT_MARGIN = 0.82;
/** How many passages back a line may find its start, when columns are read across. */
const LOOK_BACK = 12;
const MOST_LINES = 40;

/** A line with those that it wraps onto: one title, list entry or paragraph. */
export interface Passage {
  text: string;
  lines: Line[];
  box: Box;
}

export function passagesOf(screen: Screen, topic: Topic): Passage[] {
  const lines = screen.typed ? screen.lines : withMarksAttached(screen.lines).sort((a, b) => a.box.y - b.box.y);
  const groups: Line[][] = [];
  for (const line of lines) {
    const group = groups.slice(screen.typed ? -1 : -LOOK_BACK)
      .findLast((lines) => lines.length < MOST_LINES && continues(lines.at(-1)!, line, screen, topic));
    if (group) group.push(line);
    else groups.push([line]);
  }
  return groups.map(passageOf);
}

export function passageOf(lines: Line[]): Passage {
  const text = lines.map((line) => line.text).reduce((start, next) =>
    start + (WORD_BREAK.test(start) ? "" : " ") + next
  );
  return { text, lines, box: union(lines.map(({ box }) => box)) };
}

/** OCR often reads a list's number, or a label, apart from the words beside it. */
function withMarksAttached(lines: Line[]): Line[] {
  const result = new Set(lines);
  for (const mark of lines.filter(({ text }) => LONE_MARK.test(text) || LONE_LABEL.test(text))) {
    const words = [...result].find(({ text, box }) =>
      box.x > mark.box.x && sameRow(mark.box, box) && horizontalGap(mark.box, box) < 2 * box.height &&
      !isInterface(text)
    );
    if (!words) continue;
    const prefix = LONE_LABEL.test(mark.text) || LIST_MARK.test(mark.text) ? mark.text : `${mark.text}.`;
    result.delete(mark);
    result.delete(words);
    // The words keep their own box, since wrapped lines and facts align with them.
    result.add({ text: `${prefix} ${words.text}`, box: words.box, confidence: words.confidence });
  }
  return [...result];
}

function continues(upper: Line, lower: Line, screen: Screen, topic: Topic): boolean {
  if (!wrapsTo(upper.box, lower.box) || LIST_MARK.test(lower.text) || FIELD_START.test(lower.text)) return false;
  if (isCredit(lower.text)) return false;
  if (marksTitle(upper.text) || (marksTitle(lower.text) && !dangles(upper.text))) return false;
  if (isSequelMark(lower.text)) return true;
  const capitals = isAllCapitals(upper.text) && isAllCapitals(lower.text);
  // Typed text does not wrap. Only a release card, copied out, breaks its title over lines.
  if (screen.typed && !capitals) return false;
  if (dangles(upper.text)) return true;
  if (isInterface(upper.text) || isFactLine(lower.text) || lower.text.startsWith("#")) return false;
  if (capitals) return !isInterface(lower.text);
  const nextWord = lower.box.width * (lower.text.split(" ")[0].length + 1) / lower.text.length;
  const centred = Math.abs(centreX(upper.box) - centreX(lower.box)) < Math.abs(upper.box.x - lower.box.x);
  if (upper.box.width + nextWord < 0.9 * lower.box.width) return false;
  if (right(upper.box) + nextWord > RIGHT_MARGIN * screen.width) return true;
  return !isInterface(lower.text) && (centred || topic === "list_app" || isTitleCased(lower.text));
}
