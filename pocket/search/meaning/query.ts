import { TascaError } from "../../../model/errors.ts";
import { countToEmbed } from "../../../store/search/vectors.ts";
import type { Pocket } from "../../context.ts";
import type { Want } from "../query/wants.ts";
import { activeModel, localFolder, type Model } from "./model.ts";
import type { Probe } from "./nearest.ts";

/** How long a search waits for Ollama, and how long it then does without it. */
const [PATIENCE_MS, REST_MS] = [8000, 30_000];
/** One or two letters mean nothing yet. */
const SHORTEST_QUERY = 3;
const LONGEST_QUERY = 2000;

/** Each model's last failure, so that searching as one types does not meet it at every key. */
function setbacks(): Map<string, { until: number; message: string }> {
  return new Map();
}

/** What a query means, if there is a model and it answers. A model that fails leaves the search to the words. */
export async function queryMeaning(pocket: Pocket, wants: Want[]): Promise<{ probe?: Probe; notice?: string }> {
  const model = activeModel(pocket);
  const { provider, folder } = pocket.config.embeddings;
  if (!model && provider === "local" && folder) {
    return wordsOnly(`${localFolder(pocket)} does not hold model.onnx and tokenizer.json.`);
  }
  const text = wants.map(({ term }) => term.text).join(" ");
  // Quotes and stars ask for those very words.
  if (!model || text.length < SHORTEST_QUERY || wants.some(({ term, open }) => term.quoted || open)) return {};
  const last = pocket.use(setbacks).get(model.id);
  if (last && last.until > pocket.now().getTime()) return wordsOnly(last.message);
  const deadline = new AbortController();
  const slow = new TascaError("timed_out", `${model.name} did not answer within ${PATIENCE_MS / 1000} s.`);
  const timer = setTimeout(() => deadline.abort(slow), PATIENCE_MS);
  try {
    return { probe: await probeFor(pocket, model, text, deadline.signal) };
  } catch (error) {
    if (!(error instanceof TascaError)) throw error;
    pocket.use(setbacks).set(model.id, { until: pocket.now().getTime() + REST_MS, message: error.message });
    return wordsOnly(error.message);
  } finally {
    clearTimeout(timer);
  }
}

/** Embeds a query, and first the items just saved, if they are few. */
export async function probeFor(pocket: Pocket, model: Model, text: string, signal?: AbortSignal): Promise<Probe> {
  const { BATCH, embed, embedBatch } = await import("./embed.ts");
  if (countToEmbed(pocket, model.id, BATCH + 1) <= BATCH) await embedBatch(pocket, model, signal);
  const [vector] = await embed(pocket, model, [text.slice(0, LONGEST_QUERY)], signal);
  return { model: model.id, vector: Float32Array.from(vector) };
}

function wordsOnly(reason: string): { notice: string } {
  return { notice: `Searched by words only. ${reason}` };
}
