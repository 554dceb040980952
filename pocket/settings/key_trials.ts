import { z } from "zod";
import type { Http, RequestOptions } from "../../clients/http/client.ts";
import type { Reply } from "../../clients/http/reply.ts";
import { MODEL_FEATURES, type Provider } from "../../model/config/language_models.ts";
import { TascaError } from "../../model/errors.ts";
import type { Context } from "../context.ts";
import { testModel } from "../enrich/models.ts";

/** Things to try, by the name that the result gives them. One fails by throwing. */
export type Attempts = Record<string, () => unknown>;

const BAD_KEY = /API_KEY_INVALID/;

/** A service's successful JSON reply. A `key` is sent as a bearer token. */
export async function askWithKey(http: Http, url: string, key?: string, request: RequestOptions = {}): Promise<Reply> {
  const headers = { ...request.headers, ...key && { authorization: `Bearer ${key}` } };
  const reply = await http.allowing(url).request(url, { ...request, headers });
  if (reply.status === 401 || BAD_KEY.test(reply.text())) {
    throw new TascaError("unauthorized", `${reply.url.host} did not accept the key. Check it, and type it again.`);
  }
  // A wrong address often answers too, with a page.
  reply.orThrow().json(z.object({}));
  return reply;
}

/** A small question for each model that a feature uses, or only for one provider's. */
export function modelAttempts(context: Context, only?: Provider): Attempts {
  const attempts: Attempts = {};
  for (const { provider, model } of MODEL_FEATURES.map((feature) => context.config.language_models[feature])) {
    if (provider === "none" || (only && provider !== only)) continue;
    attempts[`${model} (${provider})`] = async () => {
      if (!model) throw new TascaError("invalid_config", `Name the ${provider} model to use.`);
      const result = await testModel(context, { provider, model });
      if (!result.ok) throw new TascaError(result.code, result.message);
    };
  }
  return attempts;
}

/** The provider's models that are in use. With none, its list of models, which shows whether it takes the key. */
export function hostedAttempts(context: Context, provider: Exclude<Provider, "ollama">): Attempts {
  const inUse = modelAttempts(context, provider);
  if (Object.keys(inUse).length > 0) return inUse;
  const { http, config: { [provider]: { base_url, api_key } } } = context;
  // A compatible service on one's own machine may need no key.
  if (provider === "openai") return { [new URL(base_url).host]: () => askWithKey(http, `${base_url}/models`, api_key) };
  if (!api_key) return {};
  const ask = (path: string, headers: Record<string, string>): Promise<Reply> =>
    askWithKey(http, base_url + path, undefined, { headers });
  return provider === "anthropic"
    ? { Anthropic: () => ask("/v1/models", { "x-api-key": api_key, "anthropic-version": "2023-06-01" }) }
    : { Gemini: () => ask("/v1beta/models", { "x-goog-api-key": api_key }) };
}
