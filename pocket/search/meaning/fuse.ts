import type { Selection } from "../../../store/search/selection.ts";
import type { Pocket } from "../../context.ts";
import { byScore, type Ranked } from "../rank/scores.ts";
import { closeness, nearest, type Probe } from "./nearest.ts";

/** How many items may be found by meaning alone. */
const MOST_BY_MEANING = 20;
/** Meaning's part in the fused score. The words have the rest. */
const MEANING_SHARE = 0.5;

/** The best matches by words together with the items closest in meaning, in one order. */
export function fuse(pocket: Pocket, byWords: Ranked[], probe: Probe, selection: Selection): Ranked[] {
  const close = nearest(pocket, probe, selection, MOST_BY_MEANING)
    .filter(({ score }) => score >= pocket.config.embeddings.min_similarity);
  const measured = [...close, ...closeness(pocket, probe, byWords.map(({ seq }) => seq))];
  const cosines = new Map(measured.map(({ seq, score }) => [seq, score]));
  const words = new Map(byWords.map(({ seq, score }) => [seq, score / byWords[0].score]));
  // Each model has its own range of cosines, so they are spread from the farthest candidate to the closest.
  const [farthest, closest] = [
    Math.min(...cosines.values(), pocket.config.embeddings.min_similarity),
    Math.max(...cosines.values()),
  ];
  return [...new Set([...words.keys(), ...cosines.keys()])].map((seq) => {
    const [wordScore, cosine] = [words.get(seq) ?? 0, cosines.get(seq)];
    // An item that waits for its vector is not held back for it.
    const meaning = cosine === undefined ? wordScore : (cosine - farthest) / (closest - farthest || 1);
    return { seq, score: (1 - MEANING_SHARE) * wordScore + MEANING_SHARE * meaning };
  }).sort(byScore);
}
