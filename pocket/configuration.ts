import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Document } from "yaml";
import { type Environment, parseConfig, type ParsedConfig } from "../model/config/parse.ts";
import type { Config, ConfigInput } from "../model/config/schema.ts";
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
  if (typeof given === "object") return { ...parseConfig(given, undefined, environment), file: fallback };
  const named = given ?? Deno.env.get("TASCA_CONFIG");
  const file = named ? userPath(named) : [userPath(FILE_NAME), fallback].find(existsSync);
  if (!file) return { ...parseConfig({}, undefined, environment), file: fallback };
  return { ...parseConfig((await readYaml(file)).toJS(), file, environment), file };
}

/** The defaults, and the same with each overriding variable's name in place of its value. They differ where one is set. */
export function variableMarks(): { plain: Config; marked: Config } {
  return {
    plain: parseConfig({}).config,
    marked: parseConfig({}, undefined, (name) => Deno.env.get(name) && name).config,
  };
}

/** A file's YAML with its comments. With no file, an empty document. */
export async function readYaml(file: string | null): Promise<Document> {
  const bytes = file === null ? new Uint8Array() : await Deno.readFile(file).catch((cause) => {
    const why = cause instanceof Deno.errors.NotFound ? "does not exist" : `cannot be read (${messageOf(cause)})`;
    throw new TascaError("invalid_config", `The configuration file ${file} ${why}.`, { cause });
  });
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
