import { isSequelMark, lettersOf } from "./wording.ts";
import { AFTER_TITLE, CHATTER, CONNECTORS } from "./words/speech.ts";

const MOST_WORDS = 20;
const CAPITALISED = /^["“'‘«(]?(?:\p{Lu}|\d+-?\p{L}|0\p{Ll})/u;
const NUMBER = /^\(?\d{1,4}\)?[:,.!?]*$/;
const ENDS_CLAUSE = /[,.!?;…"”»]$/;
const ABBREVIATION = /^(?:dr|mr|mrs|no|vs|vol|ep|pt)\.$/i;
const CLOSING_MARKS = /[,.!?;…]{1,5}$/;
const FILM = /^(?:movie|film)$/i;
const JOINER = /^[-–&×]$/;
const BREAK = /^[#@\p{Extended_Pictographic}]/u;
const PRONOUN = /^I(?:['’]\w+)?$/;

/** A run of words within a passage. */
export interface Phrase {
  text: string;
  /** The index of its first word, and of the word after its last. */
  start: number;
  end: number;
}

/** The capitalised words from `start` on, with the connectors, numbers and season among them. */
export function capitalisedFrom(words: string[], start: number): Phrase | null {
  if (!CAPITALISED.test(words[start] ?? "")) return null;
  let end = start + 1;
  for (let at = start + 1; at < Math.min(words.length, start + MOST_WORDS) && !endsClause(words[at - 1]); at++) {
    const word = words[at];
    const isName = CAPITALISED.test(word) && (!PRONOUN.test(word) || CAPITALISED.test(words[at + 1] ?? ""));
    // A season or a film that is left off would turn the title into another one.
    const mark = end === at && !CONNECTORS.has(words[at - 1].toLowerCase()) ? sequelMarkLength(words, at) : 0;
    if (mark > 0) at += mark - 1;
    if (isName || mark > 0 || (NUMBER.test(word) && end === at)) end = at + 1;
    else if (!CONNECTORS.has(word) && !JOINER.test(word)) break;
  }
  return { text: words.slice(start, end).join(" "), start, end };
}

/** Every run of capitalised words. */
export function capitalisedIn(words: string[]): Phrase[] {
  const phrases: Phrase[] = [];
  for (let at = 0; at < words.length;) {
    const phrase = capitalisedFrom(words, at);
    if (phrase) phrases.push(phrase);
    at = phrase?.end ?? at + 1;
  }
  return phrases;
}

/** The title with which `text` begins, however it is capitalised, without the talk that follows. */
export function leadingTitle(text: string): string {
  const words = text.split(" ", 2 * MOST_WORDS);
  const run = capitalisedFrom(words, 0);
  const [next] = lettersOf(words[run?.end ?? 0] ?? "");
  // "Spice and wolf" is all title, and "Horimiya and it's great" is not.
  const goesOn = run && words.slice(run.end, run.end + 3).filter((word) => !BREAK.test(word)).length === 3;
  if (run && (CHATTER.has(next) || (AFTER_TITLE.has(next) && (goesOn || !CONNECTORS.has(next))))) return run.text;
  const end = words.findIndex((word, at) =>
    at > 0 && (BREAK.test(word) || CHATTER.has(word) || endsTitle(words[at - 1], word))
  );
  return words.slice(0, end < 0 ? undefined : end).join(" ");
}

export function startsSentence(words: string[], at: number): boolean {
  return at === 0 || /[.!?…]$/.test(words[at - 1]) || BREAK.test(words[at - 1]);
}

function sequelMarkLength(words: string[], at: number): number {
  const isMark = (length: number): boolean => {
    const text = words.slice(at, at + length).join(" ").replace(CLOSING_MARKS, "");
    return isSequelMark(text) || FILM.test(text);
  };
  return [1, 2, 3].find(isMark) ?? 0;
}

function endsClause(word: string): boolean {
  return ENDS_CLAUSE.test(word) && !ABBREVIATION.test(word);
}

/** Titles hold commas and exclamation marks too, but then go on with a capital. */
function endsTitle(word: string, next: string): boolean {
  return endsClause(word) && (word.endsWith(".") || !(CAPITALISED.test(next) || NUMBER.test(next)));
}
