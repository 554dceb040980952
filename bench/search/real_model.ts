/** The folder of all-MiniLM-L6-v2 (model.onnx and tokenizer.json). Without it, what needs the model is left out. */
export function realModelFolder(): string | undefined {
  const folder = Deno.env.get("TASCA_BENCH_MODEL");
  if (!folder) console.error("Set TASCA_BENCH_MODEL to the folder of all-MiniLM-L6-v2 to measure with it too.");
  return folder;
}
