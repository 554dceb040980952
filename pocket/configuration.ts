import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Environment, parseConfig, type ParsedConfig } from "../model/config/parse.ts";
import type { ConfigInput } from "../model/config/schema.ts";
import { messageOf, TascaError } from "../model/errors.ts";
import { userPath } from "./places.ts";

const FILE_NAME = "config.yaml";

export interface LoadedConfig extends ParsedConfig {
  /** The file in use, or where one would go. */
  file: string;
}

/** Reads the given file or settings. With neither: `TASCA_CONFIG`, then `./config.yaml`, then the data folder's. */
export async function loadConfig(dataDir: string, given?: string | ConfigInput): Promise<LoadedConfig> {
  const environment: Environment = (name) => Deno.env.get(name);
  const fallback = join(dataDir, FILE_NAME);
  if (typeof given === "object") return { ...parseConfig(given, undefined, environment), file: fallback };
  const named = given ?? Deno.env.get("TASCA_CONFIG");
  const file = named ? userPath(named) : [userPath(FILE_NAME), fallback].find(existsSync);
  if (!file) return { ...parseConfig({}, undefined, environment), file: fallback };
  return { ...parseConfig(await readYaml(file), file, environment), file };
}

async function readYaml(file: string): Promise<unknown> {
  const bytes = await Deno.readFile(file).catch((cause) => {
    const why = cause instanceof Deno.errors.NotFound ? "does not exist" : `cannot be read (${messageOf(cause)})`;
    throw new TascaError("invalid_config", `The configuration file ${file} ${why}.`, { cause });
  });
  const [{ parse }, { decodeText }] = await Promise.all([import("yaml"), import("../clients/text.ts")]);
  try {
    return parse(decodeText(bytes));
  } catch (cause) {
    // The rest of the parser's message quotes the file, where there may be a key.
    const [summary] = messageOf(cause).split(/:?\n/);
    throw new TascaError("invalid_config", `${file} is not valid YAML: ${summary}.`);
  }
}
