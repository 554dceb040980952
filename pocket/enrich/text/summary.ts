import { stemOf, wordsOf } from "../../search/text/tokens.ts";
import { HOUSEKEEPING_PHRASES, LEANING_OPENERS } from "../words/prose.ts";
import { isPlain } from "./plain.ts";
import { type Sentence, sentencesOf } from "./sentences.ts";

interface Candidate extends Sentence {
  place: number;
  words: string[];
  stems: Set<string>;
}

const CHARACTERS_READ = 10_000;
const FEWEST_WORDS = 5;
const LONGEST_SENTENCE = 380;
/** A third sentence must be worth this share of the first, and leave the summary this short. */
const THIRD_WORTH = 0.15;
const ROOM_FOR_THREE = 420;
const FINISHED = /(?<!\.\.)[.!?。！？]["”’»)」]?$/;
const CODE_OR_TABLE = /[{}<>=|\t\\]/;
const QUOTED = /^["“‘«「]/;
const QUOTATION_MARK = /["“”«»]/g;
const QUESTION = /[?？]["”’»]?$/;
const STARTS_IN_LOWER_CASE = /^\p{Ll}{2}/u;
const TITLE_WEIGHT = 2;
const REPEATS_FROM = 0.6;

/** Two or three of a text's own sentences, in their order. Null when it has too few to leave any out. */
export function pickSummary(title: string, text: string, language: string | null): string | null {
  const stemsIn = (words: string[]): Set<string> =>
    new Set(words.filter((word) => !isPlain(word, language)).map(stemOf));
  const candidates = sentencesOf(text.slice(0, CHARACTERS_READ)).filter(isProse)
    .map((sentence) => ({ ...sentence, words: wordsOf(sentence.text) })).filter(({ words }) =>
      words.length >= FEWEST_WORDS
    )
    .map((sentence, place): Candidate => ({ ...sentence, place, stems: stemsIn(sentence.words) }));
  if (candidates.length < 3) return null;

  const weights = stemWeights(candidates, stemsIn(wordsOf(title)));
  const picked: Candidate[] = [];
  let best: number | undefined;
  while (picked.length < Math.min(3, candidates.length - 1)) {
    const [next] = candidates.filter((candidate) => !picked.some((other) => repeats(candidate, other)))
      .map((candidate) => ({ candidate, worth: coverage(candidate, weights) * fitness(candidate, picked) }))
      .sort((a, b) => b.worth - a.worth);
    if (!next) break;
    best ??= next.worth;
    const isPadding = next.worth < THIRD_WORTH * best || joined([...picked, next.candidate]).length > ROOM_FOR_THREE;
    if (picked.length === 2 && isPadding) break;
    picked.push(next.candidate);
    // What has been said is worth less the second time.
    for (const stem of next.candidate.stems) weights.set(stem, weights.get(stem)! / 2);
  }
  return joined(picked);
}

function isProse({ text }: Sentence): boolean {
  if (text.length > LONGEST_SENTENCE || !FINISHED.test(text) || CODE_OR_TABLE.test(text)) return false;
  const lower = text.toLowerCase();
  const isShouted = text === text.toUpperCase() && text !== lower;
  return !isShouted && !HOUSEKEEPING_PHRASES.some((phrase) => lower.includes(phrase));
}

/** A word matters as far as the text keeps coming back to it, or the title has it. */
function stemWeights(candidates: Candidate[], title: Set<string>): Map<string, number> {
  const uses = new Map<string, number>();
  for (const { stems } of candidates) for (const stem of stems) uses.set(stem, (uses.get(stem) ?? 0) + 1);
  return new Map(
    [...uses].map(([stem, count]) => [stem, Math.log(count + 0.2) + (title.has(stem) ? TITLE_WEIGHT : 0)]),
  );
}

function coverage({ stems, words }: Candidate, weights: Map<string, number>): number {
  return [...stems].reduce((sum, stem) => sum + weights.get(stem)!, 0) / Math.sqrt(words.length + 8);
}

/** Writers put the point early, and a sentence must make sense away from its neighbours. */
function fitness({ text, words, place, opensParagraph }: Candidate, picked: Candidate[]): number {
  const followsOn = picked.some((other) => other.place === place - 1);
  const leans = (LEANING_OPENERS.has(words[0]) && place > 0 && !followsOn) || STARTS_IN_LOWER_CASE.test(text);
  const isSpeech = QUOTED.test(text) || (text.match(QUOTATION_MARK)?.length ?? 0) % 2 === 1;
  return (0.5 + 1 / Math.sqrt(1 + place / 2)) * (opensParagraph ? 1.1 : 1) * (leans ? 0.45 : 1) * (isSpeech ? 0.5 : 1) *
    (QUESTION.test(text) ? 0.5 : 1);
}

function repeats(a: Candidate, b: Candidate): boolean {
  return a.text === b.text ||
    a.stems.intersection(b.stems).size > REPEATS_FROM * Math.max(3, Math.min(a.stems.size, b.stems.size));
}

function joined(sentences: Candidate[]): string {
  const inOrder = sentences.toSorted((a, b) => a.place - b.place).map(({ text }) => text);
  return inOrder.join(inOrder.every((text) => text.endsWith("。")) ? "" : " ");
}
