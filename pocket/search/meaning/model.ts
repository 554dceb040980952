import { join, resolve } from "node:path";
import { type ModelFiles, modelFilesIn } from "../../../clients/embeddings/files.ts";
import type { Context } from "../../context.ts";

export const LOCAL_MODEL = "all-MiniLM-L6-v2";

/** `id` is stored with each vector. When it changes, every item is embedded again. */
export type Model = { id: string; name: string } & ({ provider: "ollama" } | { provider: "local"; files: ModelFiles });

export function downloadFolder({ dataDir }: Context): string {
  return join(dataDir, "models", LOCAL_MODEL);
}

export function localFolder(context: Context): string {
  const { folder } = context.config.embeddings;
  return folder ? resolve(Deno.env.get("INIT_CWD") ?? ".", folder) : downloadFolder(context);
}

/** The model that the settings and the disk provide just now, if any. */
export function activeModel(context: Context): Model | undefined {
  const { provider, ollama_model, folder } = context.config.embeddings;
  if (provider === "ollama") return { provider, id: `ollama:${ollama_model}`, name: ollama_model };
  const files = provider === "local" ? modelFilesIn(localFolder(context)) : undefined;
  return files && { provider: "local", id: `local:${files.signature}`, name: folder ?? LOCAL_MODEL, files };
}
