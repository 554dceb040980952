import type { Dice } from "./prose.ts";

const WORD = /\p{L}+/gu;
const LONG_WORD = /[a-z]{4,}/gi;
const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];

/** Queries by their shape. Words are drawn from running text, so common words and stop words come up often. */
export function wordQueries(prose: string[][], dice: Dice, each: number): Record<string, string[]> {
  const sentences = prose.flat();
  const words = (count: number): string[] => dice.run(dice.pick(sentences).toLowerCase().match(WORD) ?? ["the"], count);
  const many = (make: () => string): string[] => Array.from({ length: each }, make);
  return {
    "one word": many(() => words(1)[0]),
    "two words": many(() => words(2).join(" ")),
    "five words": many(() => words(5).join(" ")),
    "a sentence": many(() => words(15).join(" ")),
    "a prefix": many(() => words(8).reduce((a, b) => b.length > a.length ? b : a).slice(0, 2 + dice.below(4))),
    "a phrase": many(() => `"${words(3).join(" ")}"`),
  };
}

/** The title with one letter dropped, added, changed or swapped, in a word of four letters or more. */
export function withTypo(title: string, dice: Dice): string | undefined {
  const word = dice.pick([...title.matchAll(LONG_WORD)]);
  if (!word) return undefined;
  const at = word.index + dice.below(word[0].length - 1);
  const [here, next, other] = [title[at], title[at + 1], dice.pick(LETTERS)];
  const typed = title.slice(0, at) + dice.pick([next, other + here + next, other + next, next + here]) +
    title.slice(at + 2);
  return typed.toLowerCase() === title.toLowerCase() ? withTypo(title, dice) : typed;
}
