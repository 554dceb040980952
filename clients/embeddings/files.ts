import { join } from "node:path";

export interface ModelFiles {
  network: string;
  tokenizer: string;
  /** Tells one model from another, wherever it is kept. */
  signature: string;
}

/** The first name is Tasca's own. The others are those of a copy of a Hugging Face repository. */
export const NETWORK_NAMES = ["model.onnx", "model_quantized.onnx", "onnx/model_quantized.onnx", "onnx/model.onnx"];
export const TOKENIZER_NAME = "tokenizer.json";

/** The files of the model in `folder`, if it holds one. */
export function modelFilesIn(folder: string): ModelFiles | undefined {
  const tokenizer = join(folder, TOKENIZER_NAME);
  const network = isFile(tokenizer) && NETWORK_NAMES.map((name) => join(folder, name)).find(isFile);
  return network ? { network, tokenizer, signature: signatureOf(network) } : undefined;
}

function isFile(path: string): boolean {
  try {
    return Deno.statSync(path).isFile;
  } catch {
    return false;
  }
}

/** The size and a few of the weights, as hashing the whole file would slow every search from the command line. */
function signatureOf(path: string): string {
  using file = Deno.openSync(path);
  const { size } = file.statSync();
  const samples = [0.25, 0.5, 0.75].map((share) => {
    const bytes = new Uint8Array(4);
    file.seekSync(Math.floor(share * size), Deno.SeekMode.Start);
    file.readSync(bytes);
    return bytes.toHex();
  });
  return `${size}-${samples.join("")}`;
}
