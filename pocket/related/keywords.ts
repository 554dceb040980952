import type { Source } from "../../store/search/sources.ts";
import { isStop, isUnspaced, type Token, tokensOf } from "../search/text/tokens.ts";
import { ownText } from "./own_text.ts";

/** A word of an item, or a pair of Chinese or Japanese characters. */
export interface Keyword {
  stems: string[];
  written: string;
  weight: number;
}

/** The start of a text says what it is about. */
const CHARACTERS_READ = 20_000;
const MOST_KEYWORDS = 80;
const TITLE_WEIGHT = 3;
const HAS_LETTER = /\p{L}/u;
/** A link that has not been loaded is titled with its address. */
const ADDRESS_PART = /^(https?|www|com|org|net|io|html?|php)$/;

/** An item's most used words, and the length of the text that they were counted in. */
export function keywordsOf(source: Source): { keywords: Keyword[]; length: number } {
  const found = new Map<string, Keyword>();
  let length = 0;
  for (const [passage, weight] of [[source.title, TITLE_WEIGHT], [ownText(source, CHARACTERS_READ), 1]] as const) {
    let previous: Token | undefined;
    for (const token of tokensOf(passage)) {
      const run = isUnspaced(token.word)
        ? previous?.end === token.start && isUnspaced(previous.word) && [previous, token]
        : token.word.length > 1 && !isStop(token.stem) && HAS_LETTER.test(token.word) &&
          !ADDRESS_PART.test(token.word) && [token];
      previous = token;
      if (!run) continue;
      const stems = run.map(({ stem }) => stem);
      const keyword = found.get(stems.join()) ??
        { stems, written: passage.slice(run[0].start, token.end).toLowerCase(), weight: 0 };
      found.set(stems.join(), { ...keyword, weight: keyword.weight + weight });
      length++;
    }
  }
  // Among words used as often, the longer is likelier to be rare.
  const keywords = [...found.values()].sort((a, b) => b.weight - a.weight || b.written.length - a.written.length);
  return { keywords: keywords.slice(0, MOST_KEYWORDS), length };
}
