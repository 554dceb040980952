import { basename } from "node:path";
import type { Command } from "commander";
import { type ListFile, tooLarge } from "../formats/anime/packed.ts";
import { TascaError } from "../model/errors.ts";
import { readListFile } from "../pocket/anime/import.ts";
import { peek, unreadable } from "../pocket/digest/inputs.ts";
import { userPath } from "../pocket/places.ts";
import { defineListImport } from "./list_import.ts";

export function define(command: Command): void {
  command.argument("<file>", "a Notion database as CSV, or the zip that Notion exports");
  defineListImport(
    command,
    async (pocket, path) => readListFile(pocket, await readFile(path, pocket.config.limits.import_mb)),
  );
}

async function readFile(path: string, megabytes: number): Promise<ListFile> {
  const refuse = (cause: unknown): never => {
    if (!(cause instanceof Deno.errors.NotFound)) throw unreadable(path, cause);
    throw new TascaError("not_found", `${path} does not exist. Give the CSV or zip file that Notion exported.`);
  };
  const { size } = await peek(userPath(path)).catch(refuse);
  if (size > megabytes * 1e6) throw tooLarge(path, megabytes);
  return { name: basename(path), bytes: await Deno.readFile(userPath(path)).catch(refuse) };
}
