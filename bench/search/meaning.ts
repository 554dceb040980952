import type { Pocket } from "../../pocket/context.ts";
import { relatedItems } from "../../pocket/related/related.ts";
import { findItems } from "../../pocket/search/find.ts";
import { embed } from "../../pocket/search/meaning/embed.ts";
import { activeModel, type Model } from "../../pocket/search/meaning/model.ts";
import { closeness, nearest } from "../../pocket/search/meaning/nearest.ts";
import { pack } from "../../pocket/search/meaning/vectors.ts";
import { OUTSIDE_TRASH } from "../../pocket/search/rank/narrow.ts";
import { byScore } from "../../pocket/search/rank/scores.ts";
import { selectSeqs } from "../../store/search/selection.ts";
import { gistsToEmbed, saveVector } from "../../store/search/vectors.ts";
import type { Figure } from "../figure.ts";
import type { Dice } from "./prose.ts";
import { p95, timesOf } from "./timing.ts";

const SENTENCES_EMBEDDED = 300;
const RECALL_QUERIES = 5;

export async function relatedSpeed(pocket: Pocket, ids: string[], how: string): Promise<Figure> {
  const times = await timesOf(ids, (id) => relatedItems(pocket, id));
  return { measure: `Related items ${how}, p95`, value: p95(times), unit: "ms", atMost: 200 };
}

/** The time includes embedding the query with the real model. */
export async function meaningSpeed(
  pocket: Pocket,
  sentences: string[],
  queries: string[],
  dice: Dice,
): Promise<Figure[]> {
  const model = activeModel(pocket);
  if (!model) throw new Error("TASCA_BENCH_MODEL does not hold model.onnx and tokenizer.json.");
  await giveVectors(pocket, model, sentences, dice);
  const times = await timesOf(queries, async (query) => {
    const { semantic, notices } = await findItems(pocket, { query });
    if (!semantic) throw new Error(`"${query}" was searched by words only. ${notices.join(" ")}`);
  });
  const all = [...selectSeqs(pocket, OUTSIDE_TRASH)];
  let kept = 0;
  for (const vector of await embed(pocket, model, queries.slice(0, RECALL_QUERIES))) {
    const probe = { model: model.id, vector: Float32Array.from(vector) };
    const exhaustive = new Set(closeness(pocket, probe, all).sort(byScore).slice(0, 10).map(({ seq }) => seq));
    kept += nearest(pocket, probe, OUTSIDE_TRASH, 10).filter(({ seq }) => exhaustive.has(seq)).length;
  }
  return [
    { measure: "Search by words and meaning, p95", value: p95(times), unit: "ms", atMost: 200 },
    { measure: "Of the 10 truly nearest vectors, found", value: kept / (10 * RECALL_QUERIES), unit: "%" },
  ];
}

/** Embedding 100,000 items takes about an hour, so each gets the sum of three real sentences' vectors instead. */
async function giveVectors(pocket: Pocket, model: Model, sentences: string[], dice: Dice): Promise<void> {
  const real = await embed(pocket, model, Array.from({ length: SENTENCES_EMBEDDED }, () => dice.pick(sentences)));
  for (let gists; (gists = gistsToEmbed(pocket, model.id, 5000)).length;) {
    const batch = gists;
    pocket.db.transaction(() => {
      for (const gist of batch) {
        const [a, b, c] = [dice.pick(real), dice.pick(real), dice.pick(real)];
        saveVector(pocket, model.id, gist, pack(a.map((value, at) => value + b[at] + c[at])));
      }
    });
  }
}
