import { basename } from "node:path";
import { TascaError } from "../../model/errors.ts";
import { captureFile } from "../capture/file.ts";
import { acceptedType } from "../capture/file_type.ts";
import { captureLink } from "../capture/link.ts";
import type { ReadOptions } from "../capture/options.ts";
import type { Pocket } from "../context.ts";
import type { Saved } from "../items/create.ts";
import { peek, type Source, unreadable } from "./inputs.ts";

/** Puts one source in the pocket and queues its reading. */
export async function captureSource(pocket: Pocket, source: Source, options: ReadOptions): Promise<Saved> {
  if ("problem" in source) throw new TascaError("invalid_input", source.problem);
  if ("url" in source) return captureLink(pocket, source.url, { ...options, typed: true });
  if ("bytes" in source) return await captureFile(pocket, source, options);
  const refuse = (error: unknown): never => {
    throw unreadable(source.input, error);
  };
  const name = basename(source.path);
  const { size, start } = await peek(source.path).catch(refuse);
  acceptedType(pocket.config, name, size, start);
  return await captureFile(pocket, { name, bytes: await Deno.readFile(source.path).catch(refuse) }, options);
}
