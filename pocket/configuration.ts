import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Document } from "yaml";
import { isEncodingGuessed } from "../formats/encoding_doubts.ts";
import DEFAULTS from "../model/config/defaults.json" with { type: "json" };
import type { ParsedConfig } from "../model/config/parse.ts";
import type { Config, ConfigInput } from "../model/config/schema.ts";
import { type Environment, VARIABLES } from "../model/config/variables.ts";
import { messageOf, TascaError } from "../model/errors.ts";
import { userPath } from "./places.ts";

const FILE_NAME = "config.yaml";
/** The parser takes a lone carriage return for part of the line, and would read such a file as one comment. */
const LINE_END = /\r\n?/g;

export interface LoadedConfig extends ParsedConfig {
  /** The file in use, or where one would go. */
  file: string;
}

/** Reads the given file or settings. With neither: `TASCA_CONFIG`, then `./config.yaml`, then the data folder's. */
export async function loadConfig(dataDir: string, given?: string | ConfigInput): Promise<LoadedConfig> {
  const environment: Environment = (name) => Deno.env.get(name);
  const fallback = join(dataDir, FILE_NAME);
  const file = typeof given === "object" ? undefined : fileInUse(given ?? environment("TASCA_CONFIG"), fallback);
  // Loading the schemas is a fifth of a short command's time, and with nothing set there is nothing to check.
  if (!given && !file && !Object.keys(VARIABLES).some(environment)) {
    return { config: structuredClone(DEFAULTS) as Config, warnings: [], file: fallback };
  }
  const { parseConfig } = await import("../model/config/parse.ts");
  if (!file) return { ...parseConfig(given, undefined, environment), file: fallback };
  const bytes = await bytesOf(file);
  const { config, warnings } = parseConfig((await parseYaml(bytes, file)).toJS(), file, environment);
  // No sample of the text is given, since it may be a password.
  const doubt = `${file} is not UTF-8, so its encoding was guessed. Save it as UTF-8 to be sure of its accents.`;
  return { config, warnings: isEncodingGuessed(bytes) ? [...warnings, doubt] : warnings, file };
}

function fileInUse(named: string | undefined, fallback: string): string | undefined {
  return named ? userPath(named) : [userPath(FILE_NAME), fallback].find(existsSync);
}

/** A file's YAML with its comments. With no file, an empty document. */
export async function readYaml(file: string | null): Promise<Document> {
  return await parseYaml(file === null ? new Uint8Array() : await bytesOf(file), file);
}

function bytesOf(file: string): Promise<Uint8Array> {
  return Deno.readFile(file).catch((cause) => {
    const why = cause instanceof Deno.errors.NotFound ? "does not exist" : `cannot be read (${messageOf(cause)})`;
    throw new TascaError("invalid_config", `The configuration file ${file} ${why}.`, { cause });
  });
}

async function parseYaml(bytes: Uint8Array, file: string | null): Promise<Document> {
  const [{ parseDocument }, { decodeText }] = await Promise.all([import("yaml"), import("../clients/text.ts")]);
  try {
    const document = parseDocument(decodeText(bytes).replace(LINE_END, "\n"));
    if (document.errors.length > 0) throw document.errors[0];
    // An alias that leads nowhere is found only when the values are read.
    document.toJS();
    return document;
  } catch (cause) {
    // The rest of the parser's message quotes the file, where there may be a key.
    const [summary] = messageOf(cause).split(/:?\n/);
    throw new TascaError("invalid_config", `${file} is not valid YAML: ${summary}.`);
  }
}
