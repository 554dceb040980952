import type { Scope } from "../../../store/scope.ts";
import type { Selection } from "../../../store/search/selection.ts";
import { allSigns, vectorsOf } from "../../../store/search/vectors.ts";
import { narrowed } from "../rank/narrow.ts";
import { byScore, type Ranked, topOf } from "../rank/scores.ts";
import { cosine, roughProducts, unpack } from "./vectors.ts";

/** A meaning to look for, and the model in whose terms it is put. */
export interface Probe {
  model: string;
  vector: Float32Array;
}

/** How many items the scan of signs hands on to be compared properly, besides those asked for. */
const SHORTLIST = 500;

/** The `count` selected items that are closest in meaning, with their cosines. */
export function nearest(scope: Scope, probe: Probe, selection: Selection, count: number): Ranked[] {
  const { seqs, signs } = allSigns(scope, probe.model, Math.ceil(probe.vector.length / 8));
  const rough = { seqs: new Uint32Array(seqs), values: roughProducts(probe.vector, signs) };
  const shortlist = topOf(narrowed(scope, rough, selection), SHORTLIST + count);
  return closeness(scope, probe, shortlist.map(({ seq }) => seq)).sort(byScore).slice(0, count);
}

/** The cosines of those of these items that have a vector. */
export function closeness(scope: Scope, { model, vector }: Probe, seqs: number[]): Ranked[] {
  return vectorsOf(scope, model, seqs).map((item) => ({ seq: item.seq, score: cosine(vector, unpack(item.vector)) }));
}
