import { createHash } from "node:crypto";
import { dirname, join } from "node:path";
import { modelFilesIn, NETWORK_NAMES, TOKENIZER_NAME } from "../../clients/embeddings/files.ts";
import { TascaError } from "../../model/errors.ts";
import type { ModelStatus } from "../../model/search.ts";
import { indexPart } from "../../store/search/entries.ts";
import { countToEmbed } from "../../store/search/vectors.ts";
import { storageError } from "../../store/storage_error.ts";
import type { Context, Pocket } from "../context.ts";
import { indexLatest } from "./index/update.ts";
import { activeModel, downloadFolder, localFolder } from "./meaning/model.ts";

const DOWNLOAD_LIMITS = { maxBytes: 600e6, timeoutMs: 15 * 60_000 };

export function modelStatus(pocket: Pocket): ModelStatus {
  indexLatest(pocket);
  const model = activeModel(pocket);
  const waiting = model ? countToEmbed(pocket, model.id) : 0;
  return {
    provider: model?.provider ?? null,
    model: model?.name ?? null,
    folder: localFolder(pocket),
    installed: modelFilesIn(localFolder(pocket)) !== undefined,
    embedded: model ? indexPart(pocket).items - waiting : 0,
    waiting,
  };
}

/**
 * Downloads the local model (23 MB), unless it is there and whole. Nothing is kept unless both files pass their
 * checks. A running server then embeds the items by itself.
 */
export async function installModel(context: Context, { signal }: { signal?: AbortSignal } = {}): Promise<void> {
  const { download_url, model_sha256, tokenizer_sha256 } = context.config.embeddings;
  const folder = downloadFolder(context);
  // The network is last, because the model counts as installed from the moment that it is there.
  const files = [
    { from: TOKENIZER_NAME, to: join(folder, TOKENIZER_NAME), sum: tokenizer_sha256 },
    { from: "onnx/model_quantized.onnx", to: join(folder, NETWORK_NAMES[0]), sum: model_sha256 },
  ];
  const checked = new Map<string, Uint8Array>();
  for (const { from, to, sum } of files) {
    if (await Deno.readFile(to).then(sha256, () => null) === sum) continue;
    const reply = await context.http.allowing(download_url).request(`${download_url}/${from}`, {
      ...DOWNLOAD_LIMITS,
      signal,
    });
    if (sha256(reply.orThrow().bytes) !== sum) {
      throw new TascaError(
        "bad_reply",
        `${from} from ${reply.url.host} is not the expected file (its checksum differs), so nothing was installed. ` +
          "Try again, or check embeddings.download_url.",
      );
    }
    checked.set(to, reply.bytes);
  }
  for (const [path, bytes] of checked) await writeWhole(path, bytes);
}

function sha256(bytes: Uint8Array): string {
  return createHash("sha256").update(bytes).digest("hex");
}

async function writeWhole(path: string, bytes: Uint8Array): Promise<void> {
  const partial = `${path}.${crypto.randomUUID()}.part`;
  try {
    await Deno.mkdir(dirname(path), { recursive: true });
    await Deno.writeFile(partial, bytes);
    await Deno.rename(partial, path);
  } catch (error) {
    await Deno.remove(partial).catch(() => {});
    throw storageError(error, path);
  }
}
