import { z } from "zod";
import { TascaError } from "../errors.ts";
import { type Config, ConfigSchema } from "./schema.ts";
import { type Environment, VARIABLES } from "./variables.ts";

type Tree = Record<string, unknown>;

export interface ParsedConfig {
  config: Config;
  warnings: string[];
}

/** Checks settings and fills in the defaults. `origin` names where they came from, for messages. */
export function parseConfig(input: unknown, origin = "the configuration", environment?: Environment): ParsedConfig {
  const given = input ?? {};
  if (!isTree(given)) {
    throw new TascaError(
      "invalid_config",
      `${origin} should hold settings as "key: value" lines. See config.yaml.template.`,
    );
  }
  const tree = withoutBlanks(given);
  if (isTree(tree.ollama) && "model" in tree.ollama) {
    const { model, ...rest } = tree.ollama;
    tree.ollama = { ocr_model: model, ...rest };
  }
  const warnings = unknownKeys(tree, ConfigSchema).map((key) =>
    `${origin}: "${key}" is not a setting, so it is ignored.`
  );
  for (const [name, [section, key]] of Object.entries(VARIABLES)) {
    const value = environment?.(name);
    const group = tree[section] ?? {};
    if (value && isTree(group)) tree[section] = { ...group, [key]: value };
  }
  // Compiling the schema takes longer than the one check that it is used for.
  const result = ConfigSchema.safeParse(tree, { jitless: true });
  if (result.success) return { config: result.data, warnings };
  const faults = result.error.issues.map(({ path, message }) => `${path.join(".")} is wrong (${message})`);
  throw new TascaError("invalid_config", `${origin}: ${faults.join("; ")}.`);
}

function isTree(value: unknown): value is Tree {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A key left empty, as templates leave them, means its default. */
function withoutBlanks(tree: Tree): Tree {
  const filled = Object.entries(tree).filter(([, value]) => value !== null && value !== undefined && value !== "");
  return Object.fromEntries(filled.map(([key, value]) => [key, isTree(value) ? withoutBlanks(value) : value]));
}

function unknownKeys(tree: unknown, schema: z.core.$ZodType, prefix = ""): string[] {
  if (schema instanceof z.ZodPrefault || schema instanceof z.ZodOptional) {
    return unknownKeys(tree, schema.unwrap(), prefix);
  }
  if (!(schema instanceof z.ZodObject) || !isTree(tree)) return [];
  return Object.entries(tree).flatMap(([key, value]) =>
    Object.hasOwn(schema.shape, key) ? unknownKeys(value, schema.shape[key], `${prefix}${key}.`) : [prefix + key]
  );
}
