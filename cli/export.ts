import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Command, InvalidArgumentError } from "commander";
import type { OutputFile } from "../formats/zip/write.ts";
import { messageOf, TascaError } from "../model/errors.ts";
import { EXPORT_FORMATS, type ExportFormat } from "../model/transfer.ts";
import { userPath } from "../pocket/places.ts";
import { exportFormat, exportItems } from "../pocket/transfer/export/export.ts";
import { writeAll, writeWhole } from "../pocket/transfer/write_whole.ts";
import { counted, tell } from "./terminal.ts";
import { withPocket } from "./with_pocket.ts";

const BINARY_FORMATS: ExportFormat[] = ["markdown", "epub", "pdf"];
const ZIP_NAME = /\.zip$/i;

interface Flags {
  out?: string;
  force?: boolean;
  id?: string[];
  collection?: string;
  query?: string;
}

export function define(command: Command): void {
  command
    .argument("<format>", EXPORT_FORMATS.join(", "), formatNamed)
    .option("--out <path>", "the file to write; for markdown, a folder or a .zip (default: standard output)")
    .option("--collection <name>", "only this collection, by name, path or id")
    .option("--query <search>", "only what this search finds")
    .option("--id <ids...>", "only these items")
    .option("--force", "let markdown replace files that are in the folder already")
    .action((format: ExportFormat, { out, force, id, ...choice }: Flags) => {
      const toFile = out !== undefined && out !== "-";
      if (!toFile && BINARY_FORMATS.includes(format) && Deno.stdout.isTerminal()) {
        command.error(`A terminal cannot show ${format}. Say where to write it with --out.`);
      }
      return withPocket(command, async (pocket) => {
        const { name, body, files, warnings = [] } = await exportItems(pocket, format, { ...choice, ids: id });
        for (const warning of warnings) tell(`Warning: ${warning}`);
        if (!toFile) return await writeAll(Deno.stdout, body);
        if (files && !ZIP_NAME.test(out)) return await writeFolder(userPath(out), files, force);
        const isFolder = (await Deno.stat(userPath(out)).catch(() => null))?.isDirectory;
        const path = isFolder ? join(userPath(out), name) : userPath(out);
        await writeWhole(path, body);
        tell(`Wrote ${path}.`);
      });
    });
}

function formatNamed(name: string): ExportFormat {
  const format = exportFormat(name);
  if (!format) throw new InvalidArgumentError(`Give one of ${EXPORT_FORMATS.join(", ")}.`);
  return format;
}

/** The folder may be someone's vault, so a note that is there is kept unless `force` is given. */
async function writeFolder(folder: string, files: Iterable<OutputFile>, force = false): Promise<void> {
  let [written, kept] = [0, 0];
  try {
    await Deno.mkdir(folder, { recursive: true });
    for (const file of files) {
      const path = join(folder, file.name);
      if (!force && existsSync(path)) kept++;
      else {
        await Deno.mkdir(dirname(path), { recursive: true });
        await ("text" in file ? Deno.writeTextFile(path, file.text) : Deno.copyFile(file.path, path));
        written++;
      }
    }
  } catch (cause) {
    throw new TascaError("storage", `${folder} cannot be written: ${messageOf(cause)}.`, { cause });
  }
  tell(`Wrote ${counted(written, "file")} to ${folder}.`);
  if (kept > 0) tell(`Left ${counted(kept, "file")} as found, having the same name. --force replaces them.`);
}
