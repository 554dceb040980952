import { z } from "zod";
import type { Config } from "../../model/config/schema.ts";
import { TascaError } from "../../model/errors.ts";
import type { Http } from "../http/client.ts";
import type { Reply } from "../http/reply.ts";

export interface Prompt {
  model: string;
  system: string;
  user: string;
  /** The JSON Schema of the answer. Left out, the service is not asked to hold the model to one. */
  schema?: Record<string, unknown>;
}

/** What every provider does: one prompt in, the model's text out. */
export type Complete = (prompt: Prompt, config: Config, http: Http) => Promise<string>;

type Hosted = "openai" | "anthropic" | "gemini";

const TIMEOUT_MS = 180_000;
const LONGEST_REASON = 200;
const BAD_KEY = /API_KEY_INVALID/;
const NO_CREDIT = /insufficient_quota/;
const Failure = z.object({ error: z.object({ message: z.string() }) });

/** The service did not accept the request as it was written. A plainer one may do. */
export class Refusal extends TascaError {
  constructor(message: string) {
    super("bad_reply", message);
  }
}

export function keyFor(provider: Hosted, config: Config): string {
  const key = config[provider].api_key?.trim();
  if (!key) throw new TascaError("invalid_config", `There is no key for ${provider}. Set ${provider}.api_key.`);
  return key;
}

export interface Post {
  provider: Hosted;
  model: string;
  path: string;
  headers: Record<string, string>;
  json: unknown;
}

/** Sends a request to a hosted provider, and turns its failures into errors that say what to change. */
export async function post({ provider, model, path, headers, json }: Post, config: Config, http: Http): Promise<Reply> {
  const { base_url, api_key } = config[provider];
  const reply = await http.allowing(base_url).request(base_url + path, { headers, json, timeoutMs: TIMEOUT_MS });
  if (reply.ok) return reply;
  const { status, url: { host } } = reply;
  if (status === 401 || status === 403 || BAD_KEY.test(reply.text())) {
    throw new TascaError("unauthorized", `${host} refused the key. Check ${provider}.api_key.`);
  }
  if (status === 402 || NO_CREDIT.test(reply.text())) {
    throw new TascaError("forbidden", `The account at ${host} has no credit left.`);
  }
  if (status === 404) {
    throw new TascaError("not_found", `${host} has no model "${model}". Check its name, and ${provider}.base_url.`);
  }
  if (status === 400 || status === 422) {
    throw new Refusal(`${host} refused the request (${reasonOf(reply, api_key?.trim())}).`);
  }
  return reply.orThrow();
}

/** Services quote what they were sent, so the key is taken out. */
function reasonOf(reply: Reply, key?: string): string {
  try {
    const { message } = reply.json(Failure).error;
    return (key ? message.replaceAll(key, "…") : message).split("\n")[0].slice(0, LONGEST_REASON);
  } catch {
    return `HTTP ${reply.status}`;
  }
}
