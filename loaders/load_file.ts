import { extname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { decodeText } from "../clients/text.ts";
import type { Document } from "../model/document.ts";
import { messageOf, TascaError } from "../model/errors.ts";
import { type ContentKind, contentKind } from "./content_kind.ts";
import { documentOf } from "./document.ts";
import type { LoadContext, Loaded } from "./loader.ts";
import { readPlainFile } from "./plain_file.ts";
import type { ReadImage } from "./toolkit.ts";
import { escapeLineStarts, escapeText } from "./web/markdown/escape.ts";

export interface LocalFile {
  path: string;
  /** What the person calls it. A stored file's path is only a hash. */
  name: string;
  /** The address that it was saved from, or else its own, which a page's links are resolved against. */
  url?: URL;
}

const HTML_NAME = /^\.x?html?$/i;

/** Loads a PDF, a saved page, a text file, a picture or a recording from disk. It is known by its content. */
export async function loadFile(file: LocalFile, context: LoadContext, readImage?: ReadImage): Promise<Document> {
  const url = file.url ?? pathToFileURL(resolve("/", file.name));
  const kind = await kindOf(file, context);
  const loader = kind === "pdf" ? "pdf" : "file";
  const document = await documentOf(await read(kind, { ...file, url }, context, readImage), url, loader);
  return { ...document, title: document.title || file.name, attempts: [{ loader, outcome: "loaded", reason: null }] };
}

async function kindOf({ path, name }: LocalFile, { config: { limits, media } }: LoadContext): Promise<ContentKind> {
  const info = await Deno.stat(path).catch((cause) => unreadable(name, cause));
  if (!info.isFile) throw new TascaError("invalid_input", `${name} is not a file. Name the files that are in it.`);
  if (info.size === 0) throw new TascaError("invalid_input", `${name} is empty (0 bytes). Copy it again.`);
  using opened = await Deno.open(path).catch((cause) => unreadable(name, cause));
  const start = new Uint8Array(2048);
  const length = await opened.read(start) ?? 0;
  const kind = contentKind(start.subarray(0, length), HTML_NAME.test(extname(name)) ? "text/html" : null);
  if (extname(name).toLowerCase() === ".pdf" && (kind === "text" || kind === "other")) {
    throw new TascaError("invalid_input", `${name} is not a PDF, whatever its name says. Get a fresh copy.`);
  }
  const limit = kind === "media"
    ? media.max_mb
    : limits[kind === "pdf" || kind === "image" ? `${kind}_mb` as const : "page_mb"];
  if (info.size > limit * 1e6) throw new TascaError("too_large", `${name} is over the limit of ${limit} MB.`);
  return kind;
}

async function read(
  kind: ContentKind,
  { path, name, url }: Required<LocalFile>,
  context: LoadContext,
  readImage?: ReadImage,
): Promise<Loaded> {
  if (kind === "media") return await readRecording(path, name, context);
  const bytes = await Deno.readFile(path);
  if (kind === "pdf") return await context.readPdf(bytes, url);
  if (kind === "html") return await context.readPage({ url, html: decodeText(bytes, { markup: true }) });
  if (kind === "text") return readPlainFile(bytes, url, null);
  if (kind === "image" && readImage) {
    const text = (await readImage(bytes, { name })).lines.map((line) => line.text).join("\n");
    return {
      title: name,
      markdown: escapeLineStarts(escapeText(text)).replaceAll("\n", "  \n"),
      text,
      platform: "image",
    };
  }
  throw new TascaError("unsupported", `${name} is not a PDF, a web page, a picture, a recording or text.`);
}

async function readRecording(path: string, name: string, context: LoadContext): Promise<Loaded> {
  const { transcriberFor } = await import("./media/transcribe.ts");
  const { transcriptMarkdown } = await import("./sources/shared/transcript.ts");
  const transcript = await transcriberFor(context)(resolve(path));
  const partial = transcript.length > 0 ? undefined : "No speech was heard.";
  return {
    title: name,
    markdown: transcriptMarkdown(transcript, []),
    platform: "media",
    metadata: { transcript, partial },
  };
}

function unreadable(name: string, cause: unknown): never {
  if (cause instanceof Deno.errors.NotFound) throw new TascaError("not_found", `There is no file called ${name}.`);
  throw new TascaError("invalid_input", `${name} cannot be read (${messageOf(cause)}).`, { cause });
}
