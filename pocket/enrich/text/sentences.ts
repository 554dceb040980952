import { ABBREVIATIONS } from "../words/prose.ts";

export interface Sentence {
  text: string;
  opensParagraph: boolean;
}

/** A line that goes on in lower case was only wrapped. */
const WRAPPED_LINE = /(?<=[\p{L}\p{N},]) ?\n(?=\p{Ll})/gu;
const SENTENCE_END = /(?<=[.!?]["”’»)]?) +(?=[\p{Lu}\p{N}"“‘«(¿¡]|\p{Lo}|\p{Ll}\p{Lu})|(?<=[。！？]」?)(?!」)/u;
const LAST_WORD = /(?:^|[\s.(])(\p{L}{1,6})\.$/u;
const FOOTNOTE = /\[\d{1,3}\]/g;
const SPACES = /[ \u00a0]+/g;

export function sentencesOf(text: string): Sentence[] {
  return text.replace(FOOTNOTE, "").replace(SPACES, " ").replace(WRAPPED_LINE, " ").split("\n").flatMap((paragraph) => {
    const sentences: string[] = [];
    for (const piece of paragraph.trim().split(SENTENCE_END).filter(Boolean)) {
      if (sentences.length > 0 && endsInAbbreviation(sentences.at(-1)!)) sentences[sentences.length - 1] += ` ${piece}`;
      else sentences.push(piece.trim());
    }
    return sentences.map((text, at) => ({ text, opensParagraph: at === 0 }));
  });
}

function endsInAbbreviation(text: string): boolean {
  const word = text.slice(-8).match(LAST_WORD)?.[1];
  return word !== undefined && (/^[a-z]$/i.test(word) || ABBREVIATIONS.has(word.toLowerCase()));
}
