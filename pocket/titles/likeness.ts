import { distance } from "fastest-levenshtein";
import { keyOf, type Name } from "./names.ts";

/** One letter more or less in a shorter name makes another name: "Nana", "Kana". */
const SHORTEST_WITH_SLIP = 6;
const LETTERS_PER_SLIP = 4;
const MOST_SLIPS_IN_WORD = 2;
const NEARLY_EQUAL = 0.95;
const NUMBER = /^\d+$/;
const FILLERS = ["the", "a", "an"];
const OTHER_PART_SHARE = 0.75;

export interface Likeness {
  /** From 0 to 1. */
  similarity: number;
  /** Whether the names differ by no more than slips of OCR or typing, as against a word or a number. */
  same: boolean;
}

export function keySimilarity(a: string, b: string): number {
  return a && b ? 1 - distance(a, b) / Math.max(a.length, b.length) : 0;
}

export function likeness(a: Name, b: Name): Likeness {
  const similarity = keySimilarity(a.key, b.key);
  if (a.season !== b.season || a.part !== b.part) return { similarity: similarity * OTHER_PART_SHARE, same: false };
  return { similarity, same: similarity === 1 || differBySlips(a, b) };
}

function differBySlips(a: Name, b: Name): boolean {
  if (Math.max(a.key.length, b.key.length) < SHORTEST_WITH_SLIP) return false;
  if (addsLastWord(a, b) || addsLastWord(b, a)) return false;
  const [onlyA, onlyB] = [wordsMissingFrom(b, a), wordsMissingFrom(a, b)];
  if (onlyA.length === 0 && onlyB.length === 0) return true;
  if (numbersIn(onlyA) && numbersIn(onlyB) && numbersIn(onlyA) !== numbersIn(onlyB)) return false;
  const [restA, restB] = [keyOf(onlyA), keyOf(onlyB)];
  // A letter or two on their own mark a sequel ("Railgun S", "Railgun T") more often than a slip.
  if (Math.min(restA.length, restB.length) < 3) return false;
  const allowed = Math.max(1, Math.floor(Math.max(restA.length, restB.length) / LETTERS_PER_SLIP));
  const mostSlips = MOST_SLIPS_IN_WORD * Math.max(onlyA.length, onlyB.length);
  return distance(restA, restB) <= Math.min(allowed, mostSlips) || isClipped(a, b, restA, restB);
}

/** Long names are often written with one word clipped: "Love Come" for "Love Comedy". */
function isClipped(a: Name, b: Name, restA: string, restB: string): boolean {
  return keySimilarity(a.key, b.key) >= NEARLY_EQUAL && (restA.startsWith(restB) || restB.startsWith(restA));
}

function addsLastWord(longer: Name, shorter: Name): boolean {
  return keyOf(longer.words.slice(0, -1)) === shorter.key;
}

function wordsMissingFrom(other: Name, name: Name): string[] {
  const present = new Set(other.words.map((word) => keyOf([word])));
  return name.words.filter((word, at) => !present.has(keyOf([word])) && !isFiller(word, at, name));
}

/** An "A" at the end is a sequel's mark, not an article. */
function isFiller(word: string, at: number, name: Name): boolean {
  return FILLERS.includes(word) && at < name.words.length - 1;
}

function numbersIn(words: string[]): string {
  return words.filter((word) => NUMBER.test(word)).join();
}
