import type { NearDuplicate } from "../../model/search.ts";
import { allFingerprints, fingerprintOf } from "../../store/search/neighbours.ts";
import { type Source, sourcesOf } from "../../store/search/sources.ts";
import type { Pocket } from "../context.ts";
import { byScore } from "../search/rank/scores.ts";
import { scoredItems } from "../search/scored_items.ts";
import { wordsOf } from "../search/text/tokens.ts";
import { ownText } from "./own_text.ts";
import { similarByWords } from "./similar.ts";
import { type Subject, subjectOf } from "./subject.ts";

const CANDIDATES = 20;
const CHARACTERS_READ = 50_000;
/** Shares of a perceptual hash's bits that may differ: between look-alikes, and when there is no text to go by. */
const [LOOKS_ALIKE, LOOKS_THE_SAME] = [0.1, 0.025];
/** The share of their text that two items must have in common, and that two look-alike pictures must. */
const [SAME_TEXT, SAME_TEXT_IF_ALIKE] = [0.85, 0.75];
/** Fewer pairs of words than this can be shared by chance. */
const FEWEST_PAIRS = 5;
const NUMBER = /^\d/;

/** The items that are all but the same as one: the same text at another address, or a screenshot taken twice. */
export function nearDuplicates(pocket: Pocket, id: string): NearDuplicate[] {
  const subject = subjectOf(pocket, id);
  const own = pairsOf(subject);
  const distances = lookAlikes(pocket, subject);
  const worded = own.size < FEWEST_PAIRS ? [] : similarByWords(pocket, subject, CANDIDATES).map(({ seq }) => seq);
  const found = sourcesOf(pocket, new Set([...distances.keys(), ...worded])).flatMap((other) => {
    const theirs = pairsOf(other);
    const distance = distances.get(other.seq) ?? 1;
    const wordless = !own.size && !theirs.size;
    const score = wordless ? 1 - distance : 2 * own.intersection(theirs).size / (own.size + theirs.size);
    // Two posts in one app look alike, so a likeness of pictures alone counts only when there is no text.
    const samePicture = wordless ? distance <= LOOKS_THE_SAME : distance <= LOOKS_ALIKE && score >= SAME_TEXT_IF_ALIKE;
    // A recipe repeats the text of the page or picture that it came from.
    const comparable = (other.kind === "recipe") === (subject.kind === "recipe") && own.size >= FEWEST_PAIRS;
    if (!samePicture && !(comparable && score >= SAME_TEXT)) return [];
    return [{ seq: other.seq, score, reason: samePicture ? "same_picture" as const : "same_text" as const }];
  });
  return scoredItems(pocket, [...found].sort(byScore)).map(({ score, ...item }) => ({ ...item, similarity: score }));
}

/** Each two words in a row. In a picture numbers are left out, as the clock and the likes move between two takes. */
function pairsOf(source: Source): Set<string> {
  const words = wordsOf(ownText(source, CHARACTERS_READ)).filter((word) =>
    source.kind !== "image" || !NUMBER.test(word)
  );
  return new Set(words.length === 1 ? words : words.slice(1).map((word, at) => `${words[at]} ${word}`));
}

/** The pictures that look most like the subject, each with the share of bits that differ. */
function lookAlikes(pocket: Pocket, { id, seq }: Subject): Map<number, number> {
  const own = fingerprintOf(pocket, id);
  if (!own) return new Map();
  const alike = allFingerprints(pocket).filter(([other, hash]) => other !== seq && hash.length === own.length)
    .map(([other, hash]): [number, number] => [other, distanceBetween(own, hash)])
    .filter(([, distance]) => distance <= LOOKS_ALIKE);
  return new Map(alike.sort(([, a], [, b]) => a - b).slice(0, CANDIDATES));
}

function distanceBetween(a: string, b: string): number {
  let differing = 0;
  for (let at = 0; at < a.length; at += 8) {
    let bits = parseInt(a.slice(at, at + 8), 16) ^ parseInt(b.slice(at, at + 8), 16);
    for (; bits; bits &= bits - 1) differing++;
  }
  return differing / (4 * a.length);
}
