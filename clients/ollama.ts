import { Buffer } from "node:buffer";
import { z } from "zod";
import { TascaError } from "../model/errors.ts";
import type { Http, RequestOptions } from "./http/client.ts";

export interface OllamaMessage {
  role: "system" | "user" | "assistant";
  content: string;
  images?: Uint8Array[];
}

export interface OllamaChat {
  model: string;
  messages: OllamaMessage[];
  /** `"json"`, or a JSON Schema. The answer is still text, to be parsed and checked. */
  format?: "json" | Record<string, unknown>;
  /** Ollama's model options, laid over the defaults here. */
  options?: Record<string, number>;
  signal?: AbortSignal;
}

export interface Ollama {
  chat(request: OllamaChat): Promise<string>;
  /** One vector for each text, in order. */
  embed(model: string, texts: string[], signal?: AbortSignal): Promise<number[][]>;
  /** The names of the installed models. It answers at once, so it also serves as a health check. */
  models(signal?: AbortSignal): Promise<string[]>;
}

/** The first call loads the model, and a processor without a graphics card is slow. */
const MODEL_TIMEOUT_MS = 300_000;
const LIST_TIMEOUT_MS = 5000;
/** The default context of 4,096 tokens is nearly filled by one screenshot. */
const DEFAULT_OPTIONS = { temperature: 0, num_ctx: 8192 };

const Answer = z.object({ message: z.object({ content: z.string() }), done_reason: z.string().optional() });
const Vectors = z.object({ embeddings: z.array(z.array(z.number())) });
const Installed = z.object({ models: z.array(z.object({ name: z.string() })) });
const Failure = z.object({ error: z.string() });

export function createOllama({ base_url }: { base_url: string }, http: Http): Ollama {
  async function ask<Schema extends z.ZodType>(
    path: string,
    schema: Schema,
    request: RequestOptions,
    model?: string,
  ): Promise<z.output<Schema>> {
    const reply = await http.allowing(base_url).request(base_url + path, { timeoutMs: MODEL_TIMEOUT_MS, ...request })
      .catch((cause) => {
        if (!(cause instanceof TascaError && cause.code === "unavailable")) throw cause;
        const advice = "Start it with `ollama serve`, or set ollama.base_url.";
        throw new TascaError("unavailable", `Ollama is not answering at ${new URL(base_url).host}. ${advice}`, {
          cause,
        });
      });
    if (reply.status === 404 && model) {
      throw new TascaError("missing_tool", `Ollama has no model "${model}". Get it with \`ollama pull ${model}\`.`);
    }
    if (reply.status === 400) {
      throw new TascaError("bad_reply", `Ollama refused the request (${reply.json(Failure).error.split("\n")[0]}).`);
    }
    return reply.orThrow().json(schema);
  }

  return {
    async chat({ model, messages, format, options, signal }) {
      const json = {
        model,
        messages: messages.map(({ images, ...message }) => ({
          ...message,
          images: images?.map((image) => Buffer.from(image).toString("base64")),
        })),
        format,
        stream: false,
        think: false,
        options: { ...DEFAULT_OPTIONS, ...options },
      };
      const answer = await ask("/api/chat", Answer, { json, signal }, model);
      if (answer.done_reason !== "length") return answer.message.content;
      throw new TascaError("bad_reply", `${model} ran out of room before it finished its answer. Try another model.`);
    },

    async embed(model, input, signal) {
      const { embeddings } = await ask("/api/embed", Vectors, { json: { model, input }, signal }, model);
      if (embeddings.length === input.length) return embeddings;
      throw new TascaError("bad_reply", `Ollama gave ${embeddings.length} vectors for ${input.length} texts.`);
    },

    async models(signal) {
      const { models } = await ask("/api/tags", Installed, { signal, timeoutMs: LIST_TIMEOUT_MS });
      return models.map(({ name }) => name);
    },
  };
}
