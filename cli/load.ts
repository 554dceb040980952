import { existsSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { type Command, InvalidArgumentError, Option } from "commander";
import { allLoaders, explainPlan, loaderNamed, webAddress } from "../loaders/plan.ts";
import type { Document } from "../model/document.ts";
import { messageOf, TascaError } from "../model/errors.ts";
import { loadConfig } from "../pocket/configuration.ts";
import { dataFolder, isOffline, userPath } from "../pocket/places.ts";
import { print, printJson, tell } from "./terminal.ts";
import { contextOptions } from "./with_pocket.ts";

interface Flags {
  format: "markdown" | "text" | "json";
  loader?: string[];
  explain?: boolean;
  list?: boolean;
}

/** A scheme, or else a host with a dot or a port that is not merely a file's name. */
const ADDRESS =
  /^[a-z][a-z\d+.-]+:|^(?![^/]*\.(?:pdf|x?html?|txt|md|png|jpe?g|mp[34]|m4a|wav|webm)$)[\w-]+(?:\.[\w-]+)+(?:[/?#]|$)/i;

export function define(command: Command): void {
  command
    .argument("[input...]", "links, and PDF, HTML, text, image, audio or video files")
    .addOption(
      new Option("--format <format>", "what to print").choices(["markdown", "text", "json"]).default("markdown"),
    )
    .option("--loader <names>", "try only these loaders on links, in this order (a,b)", loaderNames)
    .option("--explain", "print the loaders that would be tried, and load nothing")
    .option("--list", "print every loader")
    .action(async (inputs: string[], flags: Flags) => {
      if (flags.list) return listLoaders(allLoaders().map(({ name }) => name), flags);
      if (inputs.length === 0) command.error("error: give a link or a file to load, or --list");
      if (flags.explain) await forEach(inputs, (input) => explain(input, flags));
      else await loadAll(inputs, flags, command);
    });
}

function loaderNames(text: string, earlier: string[] = []): string[] {
  try {
    return [...earlier, ...text.split(",").map((name) => loaderNamed(name).name)];
  } catch (error) {
    throw new InvalidArgumentError(messageOf(error));
  }
}

function listLoaders(names: string[], { format }: Flags, indent = ""): void {
  for (const { name, description } of names.map(loaderNamed)) {
    if (format === "json") printJson({ name, description });
    else print(`${indent}${name.padEnd(17)}${description}`);
  }
}

function explain(input: string, flags: Flags): void {
  const place = placeOf(input);
  if (place.protocol === "file:") {
    if (flags.format === "json") return printJson({ url: place.href, source: null, loaders: [] });
    return print(`${input}\n  A file needs no plan: it is read as what its content shows it to be.`);
  }
  const plan = explainPlan(place, { loaders: flags.loader });
  if (flags.format === "json") return printJson(plan);
  print(plan.url);
  listLoaders(plan.loaders, flags, "  ");
}

async function loadAll(inputs: string[], flags: Flags, command: Command): Promise<void> {
  const options = contextOptions(command);
  const { config, warnings } = await loadConfig(dataFolder(options.data), options.config);
  for (const warning of warnings) tell(`Warning: ${warning}`);
  const offline = isOffline(options.offline);
  const { openLoader } = await import("../pocket/links/library.ts");
  await using loader = openLoader(config, { offline, loaders: flags.loader });
  let printed = 0;
  await forEach(inputs, async (input) => {
    const url = placeOf(input);
    const path = url.protocol === "file:" && fileURLToPath(url);
    const document = await (path ? loader.file({ path, name: basename(path), url }) : loader.link(url));
    if (document.metadata.partial) tell(`Warning: ${input} is not complete. ${document.metadata.partial}`);
    if (flags.format === "json") printJson(document);
    else print((printed++ > 0 ? "\n---\n\n" : "") + rendered(document, flags));
  });
}

function placeOf(input: string): URL {
  if (input.startsWith("file://")) return new URL(input);
  const path = userPath(input);
  return ADDRESS.test(input.trim()) && !existsSync(path) ? webAddress(input) : pathToFileURL(path);
}

/** One input's failure does not stop the others. */
async function forEach(inputs: string[], work: (input: string) => Promise<void> | void): Promise<void> {
  for (const input of inputs) {
    try {
      await work(input);
    } catch (error) {
      if (!(error instanceof TascaError)) throw error;
      tell(`Error: ${error.message}`);
      Deno.exitCode = 1;
    }
  }
}

function rendered({ title, author, published, markdown, text }: Document, { format }: Flags): string {
  // A post opens with its own byline.
  const byline = author && markdown.startsWith("**") && text.split("\n", 1)[0].includes(author)
    ? ""
    : [author, published?.slice(0, 10)].filter(Boolean).join(" · ");
  return (format === "text" ? [title, byline, text] : [title && `# ${title}`, byline, markdown]).filter(Boolean).join(
    "\n\n",
  );
}
