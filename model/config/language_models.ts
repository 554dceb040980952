import { z } from "zod";
import { secret, section, serviceUrl } from "./fields.ts";

export const PROVIDERS = ["ollama", "openai", "anthropic", "gemini"] as const;
export type Provider = typeof PROVIDERS[number];

export const MODEL_FEATURES = ["summaries", "tags", "gaps", "rules"] as const;
export type ModelFeature = typeof MODEL_FEATURES[number];

const feature = (
  work: string,
): z.ZodPrefault<
  z.ZodObject<
    { provider: z.ZodDefault<z.ZodEnum<{ [Name in Provider | "none"]: Name }>>; model: z.ZodOptional<z.ZodString> }
  >
> =>
  section({
    provider: z.enum(["none", ...PROVIDERS]).default("none").describe(`Whose model ${work}.`),
    model: z.string().trim().optional().describe("The model's name, as that provider spells it."),
  });

export const languageModelsSettings = {
  language_models: section({
    summaries: feature("writes summaries"),
    tags: feature("proposes tags"),
    gaps: feature("finds gaps in a topic"),
    rules: feature("judges a rule's plain-language condition"),
  }),
  openai: section({
    api_key: secret.optional().describe("The key for OpenAI or a compatible service. A local one may need none."),
    base_url: serviceUrl.default("https://api.openai.com/v1").describe("The address of any OpenAI-compatible service."),
  }),
  anthropic: section({
    api_key: secret.optional().describe("An Anthropic API key."),
    base_url: serviceUrl.default("https://api.anthropic.com").describe("Anthropic's address."),
  }),
  gemini: section({
    api_key: secret.optional().describe("A Gemini API key."),
    base_url: serviceUrl.default("https://generativelanguage.googleapis.com").describe("Gemini's address."),
  }),
};
