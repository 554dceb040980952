import { distance } from "fastest-levenshtein";
import type { IndexPart } from "../../../store/search/entries.ts";
import { knownWords, wordsOfLength } from "../../../store/search/words.ts";

const ALPHABETS = ["abcdefghijklmnopqrstuvwxyz", "абвгдежзиклмнопрстуфхцчшщъыьэюяіє", "αβγδεζηθικλμνξοπρστυφχψω"];
/** A word with a digit is a code or a number, and its neighbour is another thing, not a slip. */
const SPELLABLE = /^[\p{L}\p{M}]{3,32}$/u;
const SHORTEST_FOR_TWO_SLIPS = 8;

/** The owner's words that are one slip of the finger from `word`, common ones first. */
export function oneSlipFrom(index: IndexPart, word: string): string[] {
  if (!SPELLABLE.test(word)) return [];
  const letters = new Set(word + (ALPHABETS.find((alphabet) => alphabet.includes(word[0])) ?? ""));
  const variants = new Set<string>();
  for (let at = 0; at <= word.length; at++) {
    const [before, from, after] = [word.slice(0, at), word.slice(at), word.slice(at + 1)];
    variants.add(before + after).add(before + after.slice(0, 1) + from.slice(0, 1) + after.slice(1));
    for (const letter of letters) variants.add(before + letter + from).add(before + letter + after);
  }
  variants.delete(word);
  return knownWords(index, [...variants]);
}

/** The owner's words that are two slips from a long word and start as it does. */
export function twoSlipsFrom(index: IndexPart, word: string): string[] {
  if (!SPELLABLE.test(word) || word.length < SHORTEST_FOR_TWO_SLIPS) return [];
  const near = wordsOfLength(index, word.slice(0, 2), word.length - 2, word.length + 2)
    .filter((known) => known !== word && distance(known, word) <= 2);
  return knownWords(index, near);
}

/** The ways to read `word` as two words with the space left out. */
export function splitsOf(word: string): string[][] {
  if (!SPELLABLE.test(word)) return [];
  return Array.from({ length: word.length - 1 }, (_, at) => [word.slice(0, at + 1), word.slice(at + 1)]);
}
