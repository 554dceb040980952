import type { Box } from "../../model/reading.ts";
import { planesOf, type Raster } from "../picture/raster.ts";
import type { Models } from "./models.ts";

export interface Letter {
  text: string;
  /** Roughly where its middle is, in the picture's pixels. */
  x: number;
  confidence: number;
  /** Its confidence when lookalikes count as the same, as they do inside a number. */
  asNumber: number;
  /** How likely it is that a space comes before it. */
  space: number;
  /** How likely it is that a character before it went unread. */
  unread: number;
  doubtful?: boolean;
}

/** The size that a line is scaled to. */
export interface Scale {
  height: number;
  stretch: number;
}

/** What the model was trained on. */
export const CAREFUL: Scale = { height: 48, stretch: 1 };

/** The confidence from which a number is taken as read. */
export const SURE = 0.9;

/** The network gives one step of scores for this many columns. */
const STEP = 8;
/** The model learnt mostly from Chinese, and gives Latin text its marks as often as not. */
const LATIN_FORMS: Record<string, string> = {
  "。": ".",
  "、": ",",
  "’": "'",
  "‘": "'",
  "“": '"',
  "”": '"',
  "·": "•",
  "ɡ": "g",
};
const LOOKALIKES = [["0", "O", "o"], ["1", "l", "I", "|"], [".", ","]];
const FULL_WIDTH = /[！-～]/;

/** Reads one line. */
export async function recognise(
  models: Models,
  raster: Raster,
  box: Box,
  { height, stretch }: Scale,
): Promise<Letter[]> {
  const width = Math.max(2, Math.round(stretch * box.width * height / box.height / STEP)) * STEP;
  const { data, dims: [, count, classes] } = await models.recognise(
    planesOf(raster, box, width, height),
    width,
    height,
  );
  const steps = Array.from(
    { length: count },
    (_, at) => scoresOf(data.subarray(at * classes, (at + 1) * classes), models),
  );
  const letters: Letter[] = [];
  let [space, unread] = [0, 0];
  for (let at = 0; at < count; at++) {
    const text = likeliest(steps[at]);
    if (!text.trim()) {
      space = Math.max(space, steps[at].get(" ") ?? 0);
      unread = Math.max(unread, strayScore(steps[at], [steps[at - 1], steps[at + 1]]));
      continue;
    }
    const first = at;
    while (at + 1 < count && likeliest(steps[at + 1]) === text) at++;
    const x = box.x + box.width * (first + at + 1) / 2 / count;
    const confidence = confidenceOf([text], steps, first, at);
    const asNumber = confidenceOf(LOOKALIKES.find((kin) => kin.includes(text)) ?? [text], steps, first, at);
    letters.push({ text, x, confidence, asNumber, space, unread });
    [space, unread] = [0, 0];
  }
  return letters;
}

/** The characters that one step gives any weight to. CTC's blank is the empty string. */
type Scores = Map<string, number>;

function scoresOf(row: Float32Array, { alphabet }: Models): Scores {
  const scores: Scores = new Map([["", row[0]], [" ", row.at(-1)!]]);
  let rest = 1 - row[0] - row.at(-1)!;
  for (let index = 1; index < row.length - 1 && rest > 0.01; index++) {
    if (row[index] < 0.003) continue;
    const raw = alphabet[index];
    const text = LATIN_FORMS[raw] ?? (FULL_WIDTH.test(raw) ? raw.normalize("NFKC") : raw);
    scores.set(text, (scores.get(text) ?? 0) + row[index]);
    rest -= row[index];
  }
  return scores;
}

function likeliest(scores: Scores): string {
  let best = "";
  for (const [text, score] of scores) if (score > scores.get(best)!) best = text;
  return best;
}

/** The best score in a blank step, leaving out what merely spills over from the letters beside it. */
function strayScore(scores: Scores, neighbours: (Scores | undefined)[]): number {
  const explained = ["", " ", ...neighbours.map((step) => step && likeliest(step))];
  return Math.max(0, ...[...scores].filter(([text]) => !explained.includes(text)).map(([, score]) => score));
}

/** The lesser of two beliefs: that a character stands here at all, and that it is this one. */
function confidenceOf(texts: string[], steps: Scores[], first: number, last: number): number {
  const total = (from: number, to: number, score: (step: Scores) => number): number =>
    steps.slice(Math.max(0, from), to + 1).reduce((sum, step) => sum + score(step), 0);
  const own = (step: Scores): number => texts.reduce((sum, text) => sum + (step.get(text) ?? 0), 0);
  const any = (step: Scores): number => 1 - step.get("")! - step.get(" ")!;
  return Math.min(1, total(first - 1, last + 1, own), total(first, last, own) / total(first, last, any));
}
