import { attribute } from "../../ocr/local/onnx/graph.ts";
import { encode, field } from "../../ocr/local/onnx/wire.ts";

const VECTORS: Record<string, number[]> = {
  "[UNK]": [0, 0, 0.01],
  car: [1, 0, 0],
  automobile: [0.9, 0.1, 0],
  soup: [0, 1, 0],
};

/** A real ONNX network and tokenizer that know three words. The network looks each token's vector up in a table. */
export function tinyModel() {
  const typed = (name: string, type: number) => [field(1, name), field(2, [field(1, [field(1, type)])])];
  const table = new Uint8Array(new Float32Array(Object.values(VECTORS).flat()).buffer);
  const graph = [
    field(1, [field(1, "table"), field(1, "input_ids"), field(2, "states"), field(4, "Gather"), attribute("axis", 0)]),
    field(2, "tiny"),
    field(5, [field(1, 4), field(1, 3), field(2, 1), field(8, "table"), field(9, table)]),
    field(11, typed("input_ids", 7)),
    field(12, typed("states", 1)),
  ];
  const tokenizer = {
    added_tokens: [],
    normalizer: { type: "BertNormalizer", lowercase: true },
    pre_tokenizer: { type: "BertPreTokenizer" },
    post_processor: null,
    decoder: null,
    model: {
      type: "WordPiece",
      unk_token: "[UNK]",
      continuing_subword_prefix: "##",
      vocab: Object.fromEntries(Object.keys(VECTORS).map((word, id) => [word, id])),
    },
  };
  return {
    network: new Uint8Array(encode([field(1, 8), field(7, graph), field(8, [field(2, 13)])])),
    tokenizer: new TextEncoder().encode(JSON.stringify(tokenizer)),
  };
}
