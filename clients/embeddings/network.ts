import { Tokenizer } from "@huggingface/tokenizers";
import ort from "onnxruntime-node";
import type { ModelFiles } from "./files.ts";

/** The length that all-MiniLM-L6-v2 is meant to be used at. */
const MOST_TOKENS = 256;

/** Loads a sentence model. The function that it gives averages the vectors of a text's tokens. */
export async function loadNetwork(files: ModelFiles): Promise<(text: string) => Promise<number[]>> {
  // The file's own padding would be averaged in, and its own limit is half of what the model reads.
  const rules = { ...JSON.parse(await Deno.readTextFile(files.tokenizer)), padding: null, truncation: null };
  const tokenizer = new Tokenizer(rules, {});
  const session = await ort.InferenceSession.create(files.network, {
    // One thread leaves the others to requests and to reading images.
    intraOpNumThreads: 1,
    enableMemPattern: false,
    logSeverityLevel: 3,
  });

  return async (text) => {
    const all: number[] = tokenizer.encode(text).ids;
    const ids = all.length > MOST_TOKENS ? [...all.slice(0, MOST_TOKENS - 1), all.at(-1)!] : all;
    const inputs = session.inputNames.map((name) => {
      const values = name === "input_ids" ? ids : ids.map(() => name === "attention_mask" ? 1 : 0);
      return [name, new ort.Tensor("int64", BigInt64Array.from(values, BigInt), [1, ids.length])];
    });
    const { data, dims } = (await session.run(Object.fromEntries(inputs)))[session.outputNames[0]];
    const mean = new Array<number>(dims.at(-1)!).fill(0);
    const rows = data.length / mean.length;
    (data as Float32Array).forEach((value, at) => mean[at % mean.length] += value / rows);
    return mean;
  };
}
