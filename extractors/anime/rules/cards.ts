import { isBelow } from "../../geometry.ts";
import type { Clue, Scene } from "../clue.ts";
import { hintsIn, isFactLine, isReleaseDate, marksTitle } from "../facts.ts";
import { LIST_MARK, type Passage, passageOf } from "../passages.ts";
import { isAboutAnime } from "../topic.ts";
import { couldBeTitle, dangles, isAllCapitals, isInterface, looksLikeTitle } from "../wording.ts";
import { FIELD_LABELS } from "../words/list_apps.ts";

/** In line heights: how far under a title its facts may stand. */
const REACH = 1.8;
const CLOSE = 0.8;
const MOST_FACT_LINES = 3;
const MOST_TITLE_LINES = 5;
/** A card's lines are next to each other in the order of passages, but for those of other columns. */
const NEARBY = 12;
const LONGEST_SCRAP = 4;
const EPS = /\beps\b/i;

/** A title above its facts: a row of a list app, or a release card with an episode count. */
export function cards(scene: Scene): Clue[] {
  const { passages, topic } = scene;
  if (topic === "other") return [];
  return passages.flatMap((passage, at): Clue[] => {
    const text = passage.text.replace(LIST_MARK, "");
    if (passage.lines.length > MOST_TITLE_LINES || !couldBeTitle(text) || isFactLine(text)) return [];
    const under = factsUnder(passages, at);
    const facts = topic === "list_app" && !under.some(marksTitle) ? factsOver(passages, at) : under;
    const dated = topic === "anime" && isAllCapitals(text) && facts.some(isReleaseDate);
    if (!(dated || facts.some(marksTitle)) || isFieldValue(passages, at)) return [];
    // "Manga" is also a value in a table of facts, under a label that a button may half hide.
    if (text.length <= LONGEST_SCRAP && !facts.join(" ").includes(" ") && !isAllCapitals(text)) return [];
    const named = looksLikeTitle(text);
    if (!named && topic !== "list_app") return [];
    const releaseCard = isAllCapitals(text) && facts.some((fact) => EPS.test(fact));
    // A slogan set like the title may have been taken for its first line.
    const [first, ...others] = passage.lines;
    const rest = others.length > 0 && topic !== "list_app" && isSlogan(first.text) ? passageOf(others).text : "";
    const alternatives = couldBeTitle(rest) ? { alternatives: [rest] } : {};
    const sure = releaseCard || (isAboutAnime(topic) && (named || /^\p{Lu}/u.test(text)));
    return [{ text, passage, sure, hints: { ...hintsIn(facts), ...alternatives } }];
  });
}

function isSlogan(text: string): boolean {
  return text.includes(" ") && !dangles(text);
}

/** Such as "Madhouse" under "Studios". */
export function isFieldValue(passages: Passage[], at: number): boolean {
  return FIELD_LABELS.has(passages[justAbove(passages, at, CLOSE)]?.text.toLowerCase());
}

/** Some apps put the facts first. They are this title's only if no title stands above them. */
function factsOver(passages: Passage[], at: number): string[] {
  const over = justAbove(passages, at, CLOSE);
  if (over < 0 || !marksTitle(passages[over].text)) return [];
  return looksLikeTitle(passages[justAbove(passages, over, REACH)]?.text ?? "") ? [] : [passages[over].text];
}

/** The index of the passage that stands over this one, or -1. */
function justAbove(passages: Passage[], at: number, reach: number): number {
  const from = Math.max(0, at - NEARBY);
  const found = passages.slice(from, at)
    .findLastIndex(({ lines }) => isBelow(lines.at(-1)!.box, passages[at].lines[0].box, reach));
  return found < 0 ? found : from + found;
}

function factsUnder(passages: Passage[], at: number): string[] {
  const facts: string[] = [];
  const title = passages[at];
  let last = title.lines.at(-1)!.box;
  for (const { text, lines: [{ box }] } of passages.slice(at + 1, at + 1 + NEARBY)) {
    if (facts.length === MOST_FACT_LINES) break;
    const aligned = Math.abs(box.x - title.box.x) < 2 * box.height ||
      Math.abs(box.x + box.width / 2 - title.box.x - title.box.width / 2) < 2 * box.height;
    if (!aligned || !isBelow({ ...last, x: title.box.x, width: title.box.width }, box, REACH)) continue;
    if (!isFactLine(text) && !isInterface(text)) break;
    if (isFactLine(text) || isReleaseDate(text)) facts.push(text);
    last = box;
  }
  return facts;
}
