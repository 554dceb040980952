import { type Command, InvalidArgumentError, Option } from "commander";
import { OUTPUT_FORMATS, type OutputFormat } from "../formats/digest/files.ts";
import type { DigestResult } from "../model/digest.ts";
import { MODES } from "../model/finding.ts";
import { ENGINES } from "../model/reading.ts";
import type { Pocket } from "../pocket/context.ts";
import { type DigestOptions, digestSources, retryWaitingTitles } from "../pocket/digest/digest.ts";
import { gatherSources, type Source } from "../pocket/digest/inputs.ts";
import { OutputFolder } from "../pocket/digest/output_folder.ts";
import { userPath } from "../pocket/places.ts";
import { Progress } from "./digest/progress.ts";
import { describeResult, Tally } from "./digest/summary.ts";
import { foldersAmong, watchFolders } from "./digest/watch.ts";
import { counted, interruption, print, printJson, tell } from "./terminal.ts";
import { withPocket } from "./with_pocket.ts";

interface Flags extends DigestOptions {
  output?: OutputFormat[];
  outputDir?: string;
  report?: boolean;
  json?: boolean;
}

export function define(command: Command): void {
  command
    .argument("<input...>", "images, folders, URLs, PDF, HTML and text files, or - for standard input")
    .addOption(new Option("--mode <mode>", "what to look for").choices(MODES).default("auto"))
    .addOption(new Option("--engine <engine>", "what reads the images (default: local)").choices(ENGINES))
    .option("--smart", "read again with Ollama when confidence is under 0.4")
    .option("--output <format>", "also write files: json, txt or csv (repeatable)", addFormat)
    .option("--output-dir <dir>", "where --output writes (default: ./output)")
    .option("--resume", "skip what the pocket has already read (the default)")
    .option("--no-resume", "read everything again")
    .option("--report", "end with counts by content type and by reason for review")
    .option("--watch", "keep going, and read each file that arrives in the folders")
    .option("--no-follow", "keep found links unloaded")
    .option("--json", "print one JSON object for each input")
    .action(async (inputs: string[], { watch, ...flags }: Flags & { watch?: boolean }) => {
      const watched = watch ? await foldersAmong(inputs) : [];
      if (watch && watched.length === 0) command.error("error: --watch needs a folder among the inputs");
      const given = inputs.filter((input) => !watched.includes(input));
      await withPocket(command, (pocket) => digest(pocket, given, watched, flags));
    });
}

function addFormat(value: string, formats: OutputFormat[] = []): OutputFormat[] {
  const format = OUTPUT_FORMATS.find((known) => known === value);
  if (!format) throw new InvalidArgumentError(`Allowed choices are ${OUTPUT_FORMATS.join(", ")}.`);
  return [...formats, format];
}

async function digest(pocket: Pocket, given: string[], watched: string[], flags: Flags): Promise<void> {
  const { output, outputDir, report, json, ...options } = flags;
  const outputPath = userPath(outputDir ?? pocket.config.outputs.base_dir);
  const folder = output || outputDir ? new OutputFolder(pocket, outputPath, output ?? []) : null;
  const piped = given.includes("-")
    ? await (await import("./digest/standard_input.ts")).readStandardInput(pocket.config.limits.pdf_mb * 1e6)
    : [];
  const inputs = [...given.filter((input) => input !== "-"), ...piped];
  const excluded = [outputPath, pocket.dataDir];
  const { sources, passedOver } = await gatherSources(inputs, excluded);
  if (passedOver.length) {
    tell(`Passing over ${counted(passedOver.length, "file")} of other kinds, such as ${passedOver[0]}.`);
  }

  const tally = new Tally();
  const stop = new AbortController();
  const { signal } = stop;
  const finishFiles = (): void => folder?.finish({ withEarlier: options.resume !== false });
  let progress: Progress | undefined;
  async function read(batch: Source[], each?: (result: DigestResult) => void): Promise<void> {
    folder?.reserve(batch.map(({ input }) => input));
    const bar = progress = new Progress(batch.length);
    for await (const result of digestSources(pocket, batch, { ...options, signal })) {
      if (signal.aborted) return;
      tally.add(result);
      folder?.add(result);
      each?.(result);
      bar.advance({ worked: result.status === "saved" }, () => show(result, json));
    }
    await retryWaitingTitles(pocket);
    bar.clear();
  }
  async function work(): Promise<void> {
    if (sources.length > 0) await read(sources);
    if (watched.length === 0) return;
    await watchFolders(pocket, watched, { signal, excluded, afresh: options.resume === false }, async (batch, each) => {
      await read(batch, each);
      if (!signal.aborted) finishFiles();
    });
  }
  const interrupted = await Promise.race([work(), interruption()]).finally(() => {
    stop.abort();
    progress?.clear();
  });

  finishFiles();
  tell(`\n${tally.summary()}`);
  if (folder) tell(`Files are in ${folder.path}.`);
  if (report) (json ? tell : print)(`\n${tally.report()}`);
  if (interrupted) tell("Stopped. Nothing is lost: run the same command to go on.");
  Deno.exitCode = interrupted ?? (tally.statuses.failed > 0 ? 1 : 0);
}

function show(result: DigestResult, json?: boolean): void {
  if (json) printJson(result);
  else if (result.status !== "failed") print(describeResult(result));
  if (result.error) tell(result.error.startsWith(result.input) ? result.error : `${result.input}: ${result.error}`);
}
