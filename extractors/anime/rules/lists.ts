import type { Clue, Scene } from "../clue.ts";
import { LIST_MARK } from "../passages.ts";
import { tidy } from "../tidy.ts";
import { isAboutAnime } from "../topic.ts";
import { couldBeTitle, isNumberTitle, looksLikeTitle } from "../wording.ts";

const INLINE_NUMBER = / (?=\d{1,2}[.)] \p{L})/u;
const NUMBERED = /^\W?\d/;
const DESCRIPTION = /: \p{Ll}\S* \S+ .*$/u;
const RANKS_OTHER_THINGS =
  /\b(?:characters|villains|waifus|protagonists|couples|openings|endings|songs|studios|quotes|tips|reasons|apps|sites|websites|personaggi|cattivi|sigle|motivi|siti)\b/i;
const HEADING = /\b(?:top|best|migliori|\d{1,2}) /i;

/** Entries of numbered and bulleted lists, and a carousel's slide with its number. */
export function listed({ passages, topic }: Scene): Clue[] {
  const entries = passages.flatMap((passage) => {
    const parts = passage.text.split(INLINE_NUMBER);
    return (parts.length > 2 ? parts : [passage.text]).filter((part) => LIST_MARK.test(part)).map((part) => {
      const entry = part.replace(LIST_MARK, "");
      const described = entry.replace(DESCRIPTION, "");
      const text = looksLikeTitle(described) ? described : entry;
      return { text, passage, numbered: NUMBERED.test(part), title: tidy(text).title };
    });
  }).filter(({ title }) => couldBeTitle(title) || isNumberTitle(title));
  // Steps and tips are listed too, but as sentences. Among titles, one typed in lower case is a title as well.
  const ofTitles = entries.filter(({ title }) => looksLikeTitle(title)).length > entries.length / 2;
  const offTopic = passages.some(({ text }) => HEADING.test(text) && RANKS_OTHER_THINGS.test(text));
  return entries
    .filter(({ numbered }) => topic !== "other" || (ofTitles && numbered))
    .map(({ text, passage, numbered }) => ({
      text,
      passage,
      sure: isAboutAnime(topic) && ofTitles && !offTopic && (numbered || entries.length > 1),
    }));
}
