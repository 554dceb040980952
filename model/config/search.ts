import { z } from "zod";
import { section, serviceUrl, share } from "./fields.ts";

const sha256 = z.string().regex(/^[0-9a-f]{64}$/, "expected a SHA-256 sum: 64 digits and letters from a to f");

export const searchSettings = {
  embeddings: section({
    provider: z.enum(["local", "ollama", "none"]).default("local").describe(
      "What searches by meaning. `local` does so once `tasca models install` has run or `folder` is set.",
    ),
    folder: z.string().optional().describe("A folder with model.onnx and tokenizer.json, in place of the download."),
    ollama_model: z.string().default("all-minilm").describe("Ollama's embedding model."),
    min_similarity: share.default(0.3).describe("How close in meaning an item must be to be found without the words."),
    idle_seconds: z.number().positive().default(120).describe("How long the idle local model keeps its memory."),
    download_url: serviceUrl
      .default("https://huggingface.co/Xenova/all-MiniLM-L6-v2/resolve/751bff37182d3f1213fa05d7196b954e230abad9")
      .describe("Where onnx/model_quantized.onnx and tokenizer.json are downloaded from."),
    model_sha256: sha256.default("afdb6f1a0e45b715d0bb9b11772f032c399babd23bfc31fed1c170afc848bdb1")
      .describe("The checksum that the downloaded model must have."),
    tokenizer_sha256: sha256.default("da0e79933b9ed51798a3ae27893d3c5fa4a201126cef75586296df9b4d2c62a0")
      .describe("The checksum that the downloaded tokenizer must have."),
  }),
};
