import { z } from "zod";
import { askLanguageModel, type ModelChoice, type Question } from "../../clients/language_models/language_model.ts";
import type { ModelFeature } from "../../model/config/language_models.ts";
import { type ErrorCode, TascaError } from "../../model/errors.ts";
import type { Context } from "../context.ts";

export type ModelTest = { ok: true; ms: number } | { ok: false; code: ErrorCode; message: string };

export function hasModel({ config }: Context, feature: ModelFeature): boolean {
  return config.language_models[feature].provider !== "none";
}

/** The checked answer of the model chosen for a feature, or null when none is. Throws a `TascaError` if it fails. */
export async function askModel<Schema extends z.ZodObject>(
  context: Context,
  feature: ModelFeature,
  question: Question<Schema>,
): Promise<z.output<Schema> | null> {
  const { provider, model } = context.config.language_models[feature];
  if (provider === "none") return null;
  if (!model) {
    throw new TascaError("invalid_config", `Name the ${provider} model to use in language_models.${feature}.model.`);
  }
  return await askLanguageModel({ provider, model }, question, context);
}

/** Asks a model one small question that holds nothing from the pocket. */
export async function testModel(context: Context, choice: ModelChoice): Promise<ModelTest> {
  const start = performance.now();
  try {
    const question = {
      instructions: "Say which word the message consists of.",
      material: "pocket",
      answer: z.object({ word: z.string() }),
    };
    await askLanguageModel(choice, question, context);
    return { ok: true, ms: Math.round(performance.now() - start) };
  } catch (error) {
    if (!(error instanceof TascaError)) throw error;
    return { ok: false, code: error.code, message: error.message };
  }
}
