import { Buffer } from "node:buffer";
import { z } from "zod";
import type { Config } from "../model/config/schema.ts";
import { TascaError } from "../model/errors.ts";
import { createTokenSource } from "./google_service_account.ts";
import type { Http } from "./http/client.ts";
import type { Reply } from "./http/reply.ts";

// Google leaves out every field that holds its type's zero.
const Vertex = z.object({ x: z.number().default(0), y: z.number().default(0) });
const Outline = z.object({ vertices: z.array(Vertex).min(1) });
const Character = z.object({
  text: z.string().default(""),
  confidence: z.number().optional(),
  property: z.object({ detectedBreak: z.object({ type: z.string().optional() }).optional() }).optional(),
});
const Word = z.object({ boundingBox: Outline, symbols: z.array(Character).default([]) });
const Block = z.object({ paragraphs: z.array(z.object({ words: z.array(Word).default([]) })).default([]) });
const Status = z.object({ code: z.number().optional(), message: z.string().default("no reason given") });
const Annotation = z.object({
  error: Status.optional(),
  fullTextAnnotation: z.object({
    text: z.string().default(""),
    pages: z.array(z.object({ blocks: z.array(Block).default([]) })).default([]),
  }).optional(),
  textAnnotations: z.array(z.object({ description: z.string().default("") })).default([]),
});
const Annotations = z.object({ responses: z.array(Annotation).min(1) });

export type VisionWord = z.output<typeof Word>;

export interface VisionText {
  text: string;
  /** The words of each paragraph. Empty when Vision gave no layout. */
  paragraphs: VisionWord[][];
}

export interface Vision {
  read(image: Uint8Array, options: { name: string; signal?: AbortSignal }): Promise<VisionText>;
}

const TIMEOUT_MS = 60_000;
/** Google's codes for a deadline, a quota, an internal fault and an outage. */
const PASSING_CODES = [4, 8, 13, 14];

export function createVision(settings: Config["google_vision"], http: Http): Vision {
  const { api_key, credentials_file, base_url } = settings;
  const token = credentials_file ? createTokenSource(credentials_file, http) : undefined;

  async function credentials(signal?: AbortSignal): Promise<Record<string, string>> {
    if (token) return { authorization: `Bearer ${await token(signal)}` };
    // In a header the key stays out of every address that a proxy or an error might record.
    if (api_key) return { "x-goog-api-key": api_key };
    throw new TascaError(
      "invalid_config",
      "Google Vision needs a key. Set google_vision.api_key or google_vision.credentials_file, or use --engine local.",
    );
  }

  function refusal(reply: Reply): TascaError {
    const { message } = reply.json(z.object({ error: Status })).error;
    const reason = (api_key ? message.replaceAll(api_key, "…") : message).split("\n")[0];
    return new TascaError(
      "invalid_config",
      `Google Vision refused the request (${reason}). Check the key and billing.`,
    );
  }

  return {
    async read(image, { name, signal }) {
      const request = {
        image: { content: Buffer.from(image).toString("base64") },
        features: [{ type: "DOCUMENT_TEXT_DETECTION" }],
      };
      const reply = await http.allowing(base_url).request(`${base_url}/v1/images:annotate`, {
        json: { requests: [request] },
        headers: await credentials(signal),
        timeoutMs: TIMEOUT_MS,
        signal,
      });
      if ([400, 401, 403].includes(reply.status)) throw refusal(reply);
      const [{ error, fullTextAnnotation, textAnnotations }] = reply.orThrow().json(Annotations).responses;
      if (error) {
        const code = PASSING_CODES.includes(error.code ?? 0) ? "unavailable" : "invalid_input";
        throw new TascaError(code, `Google Vision could not read ${name} (${error.message}). Try --engine local.`);
      }
      const blocks = fullTextAnnotation?.pages.flatMap((page) => page.blocks) ?? [];
      return {
        text: fullTextAnnotation?.text ?? textAnnotations[0]?.description ?? "",
        paragraphs: blocks.flatMap((block) => block.paragraphs.map(({ words }) => words)),
      };
    },
  };
}
