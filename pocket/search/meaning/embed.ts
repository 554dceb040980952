import { LocalModel } from "../../../clients/embeddings/local.ts";
import { createOllama } from "../../../clients/ollama.ts";
import { TascaError } from "../../../model/errors.ts";
import { gistsToEmbed, saveVector } from "../../../store/search/vectors.ts";
import type { Context, Pocket } from "../../context.ts";
import type { Model } from "./model.ts";
import { pack } from "./vectors.ts";

/** How many items are embedded between two writes. */
export const BATCH = 16;

function localModel(): LocalModel {
  return new LocalModel();
}

/** One vector for each text. */
export async function embed(
  context: Context,
  model: Model,
  texts: string[],
  signal?: AbortSignal,
): Promise<number[][]> {
  const { ollama, embeddings } = context.config;
  const vectors: number[][] = [];
  if (model.provider === "ollama") {
    vectors.push(...await createOllama(ollama, context.http).embed(model.name, texts, signal));
  } else {
    const local = context.use(localModel);
    // One at a time, so that a search never waits behind more than one text.
    for (const text of texts) vectors.push(await local.embed(model.files, text, 1000 * embeddings.idle_seconds));
  }
  if (vectors.every((vector) => vector.length && vector.length === vectors[0].length)) return vectors;
  throw new TascaError("bad_reply", `${model.name} gave empty or uneven vectors. Is it an embedding model?`);
}

/** Embeds one batch of the items that wait. Returns how many it took, which is 0 when all are done. */
export async function embedBatch(pocket: Pocket, model: Model, signal?: AbortSignal): Promise<number> {
  const gists = gistsToEmbed(pocket, model.id, BATCH);
  const worded = gists.filter(({ text }) => text);
  const vectors = worded.length ? await embed(pocket, model, worded.map(({ text }) => text), signal) : [];
  if (!gists.length) return 0;
  pocket.db.transaction(() => {
    for (const gist of gists) {
      saveVector(pocket, model.id, gist, gist.text ? pack(vectors[worded.indexOf(gist)]) : null);
    }
  });
  return gists.length;
}
