import { wordsOf } from "../../search/text/tokens.ts";

/** Words whose last `s` is no plural, or that mean something else without it. */
const KEEPS_ITS_S = /(?:ss|us|is|js|ics|^news|^windows|^rails|^pandas|^macos|^series|^arts|^https)$/;
/** `boxes` and `beaches`, but not `caches` or `niches`. */
const HISSING_PLURAL = /(?<=ss|x|ch|sh)(?<![^eo]ach|nich)es$/;
/** `stories` and `story` meet here, and so do `movies` and `movie`. */
const ENDS_LIKE_Y = /ies?$/;
// deno-fmt-ignore
const ITALIAN_ENDINGS = [
  ["chi", "co"], ["ghi", "go"], ["che", "ca"], ["ghe", "ga"], ["i", "o"], ["i", "e"], ["i", "io"], ["e", "a"],
];
const SHORTEST_INFLECTED = 5;

/** What all spellings of a name share: `Machine-Learning` and `machinelearning`, `café` and `cafes`. */
export function spellingKey(name: string): string {
  return singular(wordsOf(name).join("")) || name.toLowerCase();
}

/** The key of words that are already folded and joined. */
export function singular(word: string): string {
  if (word.length <= 3 || KEEPS_ITS_S.test(word)) return word;
  if (!word.endsWith("s")) return word.endsWith("ie") ? word.replace(ENDS_LIKE_Y, "y") : word;
  const shorter = word.replace(ENDS_LIKE_Y, "y").replace(HISSING_PLURAL, "");
  return shorter === word ? word.slice(0, -1) : shorter;
}

/** What an Italian word would be in the other number. In English these are other words, so keys leave them apart. */
export function italianForms(key: string): string[] {
  if (key.length < SHORTEST_INFLECTED) return [];
  return ITALIAN_ENDINGS.flatMap(([plural, one]) =>
    key.endsWith(plural)
      ? key.slice(0, -plural.length) + one
      : key.endsWith(one)
      ? key.slice(0, -one.length) + plural
      : []
  );
}

/** The last level of a tag's name. */
export function leafOf(name: string): string {
  return name.slice(name.lastIndexOf("/") + 1);
}

export function isBelow(name: string, ancestor: string): boolean {
  return name.toLowerCase().startsWith(`${ancestor.toLowerCase()}/`);
}
