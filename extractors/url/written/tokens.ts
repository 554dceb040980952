import type { Box, Line } from "../../../model/reading.ts";
import { spanBox } from "../../geometry.ts";

/** A run of characters without spaces, and where it stands. */
export interface Token {
  text: string;
  line: Line;
  /** Its place among the line's tokens. */
  index: number;
  /** Where it starts in the line's text. */
  offset: number;
  last: boolean;
}

export function tokensOf(line: Line): Token[] {
  let offset = 0;
  return line.text.split(" ").map((text, index, all) => {
    // The recogniser also knows Chinese, and now and then picks the full-width form of a colon or a bracket.
    const token = { text: narrow(text), line, index, offset, last: index === all.length - 1 };
    offset += text.length + 1;
    return token;
  });
}

const FULL_WIDTH = /[\uff01-\uff5e]/g;

function narrow(text: string): string {
  return text.replace(FULL_WIDTH, (character) => character.normalize("NFKC"));
}

export function boxOf({ line, offset, text }: Token): Box {
  return spanBox(line, offset, offset + text.length);
}

export function confidenceOf({ line, index }: Token): number {
  return line.words?.[index]?.confidence ?? line.confidence;
}

const OUTER_PUNCTUATION = /^[("'“‘[]{1,3}|[.,:;!?)"'”’\]]{1,4}$/g;

/** The word in lower case, without the punctuation around it. */
export function plainWord(text: string): string {
  return text.replace(OUTER_PUNCTUATION, "").toLowerCase();
}
