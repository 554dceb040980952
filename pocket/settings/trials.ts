import { z } from "zod";
import { AniList } from "../../clients/anilist/client.ts";
import { s3Target } from "../../clients/backup_targets/s3.ts";
import { webdavTarget } from "../../clients/backup_targets/webdav.ts";
import { createVision } from "../../clients/google_vision.ts";
import { createOllama } from "../../clients/ollama.ts";
import { requireFfmpeg } from "../../loaders/media/ffmpeg.ts";
import { type GroupName, isService, type ServiceName, type Trial } from "../../model/config/editable.ts";
import type { Config } from "../../model/config/schema.ts";
import { TascaError } from "../../model/errors.ts";
import { sampleFiles } from "../capture/samples.ts";
import type { Context } from "../context.ts";
import { imageReader } from "../images/reader.ts";
import { embed } from "../search/meaning/embed.ts";
import { activeModel } from "../search/meaning/model.ts";
import { askWithKey, type Attempts, hostedAttempts, modelAttempts } from "./key_trials.ts";

// Each test is a real request, and none holds anything from a pocket.

const ENGINE_NAMES = { local: "PP-OCR", google: "Google Vision", ollama: "Ollama" };

const SERVICES: Record<ServiceName, (context: Context) => Attempts> = {
  ocr: (context) => ({
    [ENGINE_NAMES[context.config.ocr.engine]]: () => readSample(context),
    ...context.config.ocr.smart && context.config.ocr.engine !== "ollama" && ollamaAttempts(context),
  }),
  google_vision: ({ config: { google_vision }, http }): Attempts =>
    google_vision.api_key || google_vision.credentials_file
      ? {
        async "Google Vision"(): Promise<void> {
          const [{ name, bytes }] = await sampleFiles();
          await createVision(google_vision, http).read(bytes, { name });
        },
      }
      : {},
  anilist: ({ config, http, now }) => ({
    AniList: () =>
      new AniList(http, config.anilist.base_url, () => now().getTime()).search({ text: "Frieren", type: "ANIME" }),
  }),
  ollama: ollamaAttempts,
  openai: (context) => hostedAttempts(context, "openai"),
  anthropic: (context) => hostedAttempts(context, "anthropic"),
  gemini: (context) => hostedAttempts(context, "gemini"),
  language_models: (context) => modelAttempts(context),
  embeddings(context): Attempts {
    const model = activeModel(context);
    if (model) return { [model.name]: () => embed(context, model, ["pocket"]) };
    const absent = new TascaError("missing_tool", "The built-in model is not installed. Install it under Search.");
    return context.config.embeddings.provider === "none" ? {} : { model: () => Promise.reject(absent) };
  },
  firecrawl: ({ config: { firecrawl: { base_url, api_key } }, http }): Attempts =>
    // Asking what is left of the credit spends none.
    api_key ? { Firecrawl: () => askWithKey(http, `${base_url}/v2/team/credit-usage`, api_key) } : {},
  github: ({ config: { github }, http }) => ({
    GitHub: () => askWithKey(http, `${github.base_url}/rate_limit`, github.token),
  }),
  transcription: (context): Attempts =>
    context.config.transcription.base_url
      ? {
        [context.config.transcription.model]: () => transcribeSilence(context),
        ffmpeg: () => requireFfmpeg(context.config.media),
      }
      : {},
  s3({ config: { backup: { s3 } }, http }): Attempts {
    const { bucket } = s3;
    return bucket ? { S3: () => s3Target(http, { ...s3, bucket }).list() } : {};
  },
  webdav({ config: { backup: { webdav } }, http }): Attempts {
    const { url } = webdav;
    const explain = (error: unknown): never => {
      if (!(error instanceof TascaError && error.code === "not_found")) throw error;
      throw new TascaError("not_found", "There is no such folder. If the address is right, the first backup makes it.");
    };
    return url ? { WebDAV: () => webdavTarget(http, { ...webdav, url }).list().catch(explain) } : {};
  },
};

/** Asks a group's service with these settings, which need not be saved. With nothing to ask, there are no results. */
export function tryService(context: Context, group: GroupName, config: Config): Promise<Trial[]> {
  const attempts = isService(group) ? SERVICES[group](Object.create(context, { config: { value: config } })) : {};
  return Promise.all(
    Object.entries(attempts).map(async ([subject, attempt]) => {
      try {
        await attempt();
        return { subject, fault: null };
      } catch (error) {
        if (!(error instanceof TascaError)) throw error;
        return { subject, fault: error.message };
      }
    }),
  );
}

async function readSample(context: Context): Promise<void> {
  const [{ name, bytes }] = await sampleFiles();
  const { reading } = await context.use(imageReader).read(bytes, { name, engine: context.config.ocr.engine });
  if (reading.lines.length === 0) throw new TascaError("bad_reply", "The engine found no text in a sample screenshot.");
}

function ollamaAttempts({ config: { ollama }, http }: Context): Attempts {
  const installed = createOllama(ollama, http).models();
  async function has(model: string): Promise<void> {
    const names = await installed;
    if (names.includes(model) || names.includes(`${model}:latest`)) return;
    const others = names.length ? ` It has ${names.join(", ")}.` : "";
    throw new TascaError(
      "missing_tool",
      `Ollama has no model "${model}". Get it with \`ollama pull ${model}\`.${others}`,
    );
  }
  const models = [ollama.ocr_model, ollama.recs_model ?? []].flat();
  return { Ollama: () => installed, ...Object.fromEntries(models.map((model) => [model, () => has(model)])) };
}

async function transcribeSilence({ config: { transcription }, http }: Context): Promise<void> {
  const form = new FormData();
  form.set("model", transcription.model);
  form.set("file", new Blob([await Deno.readFile(new URL("silence.wav", import.meta.url))]), "silence.wav");
  const encoded = new Response(form);
  const request = { headers: Object.fromEntries(encoded.headers), body: await encoded.bytes() };
  const reply = await askWithKey(
    http,
    `${transcription.base_url}/audio/transcriptions`,
    transcription.api_key,
    request,
  );
  reply.json(z.object({ text: z.string() }));
}
