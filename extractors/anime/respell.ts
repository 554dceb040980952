import { distance } from "fastest-levenshtein";
import type { Line } from "../../model/reading.ts";

const CLEAR = 0.9;
const LONG_WORD = /\p{L}{5,}/gu;

/**
 * A title printed over artwork is often misread, while the same screen repeats it in plain type.
 * Gives `title` with each word replaced that a clearly read line spells with one other letter.
 */
export function respelt(title: string, own: Line[], all: Line[]): string {
  if (own.every(({ confidence }) => confidence >= CLEAR)) return title;
  const clear = all.filter(({ confidence }) => confidence >= CLEAR).flatMap(({ text }) => text.match(LONG_WORD) ?? []);
  return title.replace(LONG_WORD, (word) => {
    if (clear.includes(word)) return word;
    return clear.find((other) => other.length === word.length && other[0] === word[0] && distance(word, other) === 1) ??
      word;
  });
}
