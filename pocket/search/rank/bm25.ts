import type { IndexPart } from "../../../store/search/entries.ts";
import { repeatsOf, rowsWith } from "../../../store/search/postings.ts";
import { ROWS_PER_ITEM, seqOf } from "../../../store/search/tokens.ts";
import { isStop } from "../text/tokens.ts";
import { scaled, type Scores } from "./scores.ts";

/** How soon more uses of a word stop counting, and how much a long text is held against them. */
const [K1, B] = [2, 0.75];
/** The most words of a phrase whose repeats are read. */
const WORDS_COUNTED = 3;

/** How much it says of an item that it has a word which `count` of the owner's items have. */
export function rarity({ items }: IndexPart, count: number): number {
  return Math.log(1 + (Math.max(0, items - count) + 0.5) / (count + 0.5));
}

/** How strongly a text of `length` words is about a word that counts `weight` times in it. */
export function strength({ items, words }: IndexPart, weight: number, length: number): number {
  return weight * (K1 + 1) / (weight + K1 * (1 - B + B * length * items / Math.max(1, words)));
}

/** The strength of a word or phrase in each of `rows`. A phrase is taken to occur as often as its scarcest word. */
export function strengths(index: IndexPart, stems: string[], rows: number[] = rowsWith(index, { stems })): Scores {
  const counted = rows.length ? stems.filter((stem) => !isStop(stem)).slice(0, WORDS_COUNTED) : [];
  const weights = counted.map((stem) => weightsIn(rows, index, stem));
  const [seqs, values] = [new Uint32Array(rows.length), new Float32Array(rows.length)];
  for (let at = 0; at < rows.length; at++) {
    let weight = weights[0]?.[at] ?? 1;
    for (let word = 1; word < weights.length; word++) weight = Math.min(weight, weights[word][at]);
    seqs[at] = seqOf(rows[at]);
    values[at] = strength(index, weight, rows[at] - seqs[at] * ROWS_PER_ITEM);
  }
  return { seqs, values };
}

/** Strengths made into BM25 scores. */
export function weighed(index: IndexPart, found: Scores, factor = 1): Scores {
  return scaled(found, factor * rarity(index, found.seqs.length));
}

function weightsIn(rows: number[], index: IndexPart, stem: string): Uint8Array {
  const weights = new Uint8Array(rows.length).fill(1);
  for (const repeat of repeatsOf(index, stem)) {
    let at = 0;
    for (const row of repeat.rows) {
      while (at < rows.length && rows[at] < row) at++;
      if (rows[at] === row) weights[at] = repeat.weight;
    }
  }
  return weights;
}
