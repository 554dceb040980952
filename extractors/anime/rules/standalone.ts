import type { Clue, Scene } from "../clue.ts";
import { isFactLine } from "../facts.ts";
import { LIST_MARK, type Passage, passageOf } from "../passages.ts";
import { tidy } from "../tidy.ts";
import { couldBeTitle, dangles, isEveryday, isJapanese, isRomaji, isSequelMark, looksLikeTitle } from "../wording.ts";
import { isFieldValue } from "./cards.ts";

const MOST_LINES = 5;
const MOST_PLAIN_WORDS = 5;
const ANSWER = /^(?:@\S+ )?(?:(?:it['’]?s|this is|that['’]?s|from|è) )?/i;
const SENTENCE_END = /\p{Ll}[.?]$/u;

/** Words that stand by themselves in a post: a slide, a line of an unmarked list, a one-line comment. */
export function standalone(scene: Scene): Clue[] {
  const { passages, topic } = scene;
  if (topic !== "anime" && topic !== "viewing") return [];
  const named = namedBlocks(scene).map((passage): Clue => {
    const { title, hints } = tidy(passage.text);
    const marked = isRomaji(title) || hints.year !== undefined || (hints.alternatives ?? []).some(isJapanese);
    return { text: passage.text, passage, sure: topic === "anime" && marked };
  });
  return [
    ...named.filter(({ text, sure }) => sure || !isEveryday(text) || text.includes(" ")),
    ...passages.flatMap(unmarkedList),
    ...blocksOf(scene).flatMap(plainAnswer),
  ];
}

/** The passages that could be a title and nothing more. */
export function namedBlocks(scene: Scene): Passage[] {
  return blocksOf(scene).filter(({ text }) => looksLikeTitle(text));
}

function blocksOf({ passages }: Scene): Passage[] {
  return passages.filter(({ text, lines }, at) =>
    lines.length <= MOST_LINES && !LIST_MARK.test(text) && !isFactLine(text) && !isFieldValue(passages, at)
  );
}

/** Titles one under another with no marks look like a single wrapped title. */
function unmarkedList({ lines }: Passage): Clue[] {
  if (lines.some(({ text }, at) => isSequelMark(text) || (dangles(text) && at > 0))) return [];
  const titles = lines.filter(({ text }) => looksLikeTitle(text) && !dangles(text));
  if (titles.length < 2 || titles.length < lines.length - 1) return [];
  return titles.map((line) => ({ text: line.text, passage: passageOf([line]), sure: false }));
}

/** A comment that only names the title, often with no capitals: "vinland saga". */
function plainAnswer(passage: Passage): Clue[] {
  const text = passage.text.replace(ANSWER, "");
  const brief = text.split(" ").length <= MOST_PLAIN_WORDS && !SENTENCE_END.test(text);
  return brief && couldBeTitle(text) && !isEveryday(text) ? [{ text, passage, sure: false }] : [];
}
