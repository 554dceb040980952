import type { IndexPart } from "../../../store/search/entries.ts";
import { lengthOf } from "../../../store/search/tokens.ts";
import type { Postings } from "./postings.ts";
import type { Scores } from "./scores.ts";

/** How soon more uses of a word stop counting, and how much a long text is held against them. */
const K1 = 2;
const B = 0.75;

/** How much it says of an item that it has a word which `count` of the owner's items have. */
export function rarity({ items }: IndexPart, count: number): number {
  return Math.log(1 + (Math.max(0, items - count) + 0.5) / (count + 0.5));
}

/** How strongly a text is about a word that counts `weight` times in it. `bulk` is its length over the mean. */
export function strength(weight: number, bulk: number): number {
  return weight * (K1 + 1) / (weight + K1 * (1 - B + B * bulk));
}

export function meanLength({ items, words }: IndexPart): number {
  return words / items || 1;
}

/** Each item's strength, times `factor`. With the word's rarity for that, these are BM25 scores. */
export function strengths(index: IndexPart, { seqs, weights, sizes }: Postings, factor = 1): Scores {
  const perWord = 1 / meanLength(index);
  const values = new Float32Array(seqs.length);
  for (let at = 0; at < seqs.length; at++) values[at] = factor * strength(weights[at], lengthOf(sizes[at]) * perWord);
  return { seqs, values };
}
