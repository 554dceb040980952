import { firstChangedSince, type IndexPart, indexPart } from "../../../store/search/entries.ts";
import { type Lookup, repeatsOf, rowsWith } from "../../../store/search/postings.ts";
import { type Field, seqsOf, sizesOf } from "../../../store/search/tokens.ts";
import type { Pocket } from "../../context.ts";
import { isStop } from "../text/tokens.ts";

/** The items that have a word or phrase, in rising order, with how much it counts in each and the size of each. */
export interface Postings {
  seqs: Uint32Array;
  weights: Uint8Array;
  sizes: Uint16Array;
}

type Kept = Postings & Pick<IndexPart, "revision" | "removals">;

/** An owner's index, and the long lists lately read from any, least recently used first. */
export interface Index extends IndexPart {
  recent: Map<string, Kept>;
}

/** Shorter lists are read again in under a millisecond. */
const WORTH_KEEPING = 1000;
/** At seven bytes each, about 20 MB. */
const MOST_KEPT = 3_000_000;
/** The most words of a phrase whose repeats are read. */
const WORDS_COUNTED = 3;

function recentPostings(): Map<string, Kept> {
  return new Map();
}

export function openIndex(pocket: Pocket): Index {
  return { ...indexPart(pocket), recent: pocket.use(recentPostings) };
}

/** Common words are both the slowest to read and the most often asked for, so their lists are kept. */
export function postingsOf(index: Index, stems: string[], field: Field = "text"): Postings {
  const { recent, revision, removals } = index;
  const key = `${index.part} ${field} ${stems.join(" ")}`;
  const kept = recent.get(key);
  const postings = kept?.removals === removals
    ? refreshed(index, { stems, field }, kept)
    : read(index, { stems, field });
  // What is read inside a transaction may yet be rolled back.
  if (postings.seqs.length < WORTH_KEEPING || index.db.sqlite.isTransaction) return postings;
  recent.delete(key);
  recent.set(key, { ...postings, revision, removals });
  if (postings === kept) return postings;
  let held = recent.values().reduce((sum, { seqs }) => sum + seqs.length, 0);
  for (const [oldest, { seqs }] of recent) {
    if (held <= MOST_KEPT) break;
    recent.delete(oldest);
    held -= seqs.length;
  }
  return postings;
}

/** The postings of these rows. A phrase is taken to occur as often as its scarcest word. */
export function postingsIn(index: IndexPart, stems: string[], rows: number[]): Postings {
  const [seqs, sizes] = [seqsOf(rows), sizesOf(rows)];
  const counted = rows.length ? stems.filter((stem) => !isStop(stem)).slice(0, WORDS_COUNTED) : [];
  const [first = new Uint8Array(rows.length).fill(1), ...others] = counted.map((stem) => weightsIn(index, stem, seqs));
  return { seqs, sizes, weights: others.reduce((a, b) => a.map((weight, at) => Math.min(weight, b[at])), first) };
}

function read(index: IndexPart, lookup: Lookup): Postings {
  // Repeats are counted only for the text as a whole.
  return postingsIn(index, lookup.field === "text" ? lookup.stems : [], rowsWith(index, lookup));
}

/** Reads again only from the first item that has changed, which after a save is the last. */
function refreshed(index: IndexPart, lookup: Lookup, kept: Kept): Postings {
  const from = firstChangedSince(index, kept.revision);
  if (from === undefined) return kept;
  const [unchanged, tail] = [kept.seqs.findLastIndex((seq) => seq < from) + 1, read(index, { ...lookup, from })];
  const whole = roomFor(unchanged + tail.seqs.length);
  for (const column of ["seqs", "weights", "sizes"] as const) {
    whole[column].set(kept[column].subarray(0, unchanged));
    whole[column].set(tail[column], unchanged);
  }
  return whole;
}

function roomFor(count: number): Postings {
  return { seqs: new Uint32Array(count), weights: new Uint8Array(count), sizes: new Uint16Array(count) };
}

function weightsIn(index: IndexPart, stem: string, seqs: Uint32Array): Uint8Array {
  const first = seqs[0];
  const bySeq = new Uint8Array(seqs.at(-1)! - first + 1).fill(1);
  for (const { weight, rows } of repeatsOf(index, stem, first)) {
    const repeating = seqsOf(rows);
    // A typed array ignores what falls past its end.
    for (let at = 0; at < repeating.length; at++) bySeq[repeating[at] - first] = weight;
  }
  const weights = new Uint8Array(seqs.length);
  for (let at = 0; at < seqs.length; at++) weights[at] = bySeq[seqs[at] - first];
  return weights;
}
