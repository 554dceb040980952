import { extname } from "node:path";
import { screenshotPage } from "../../clients/browser/visit.ts";
import { scratchFolder } from "../../clients/subprocess.ts";
import { singleFile } from "../../loaders/archive/single_file.ts";
import { contentKind } from "../../loaders/content_kind.ts";
import { visitFor } from "../../loaders/context.ts";
import { fileNameOf } from "../../loaders/document.ts";
import { download, MediaFound } from "../../loaders/general/download.ts";
import type { LoadContext } from "../../loaders/loader.ts";
import { downloadMedia } from "../../loaders/media/downloader.ts";
import { isMediaUrl, isReelUrl, isYouTubeVideoUrl } from "../../loaders/media/urls.ts";
import { pageOf } from "../../loaders/web/fetch_page.ts";
import type { Media } from "../../model/document.ts";
import { TascaError } from "../../model/errors.ts";
import type { Item } from "../../model/item.ts";
import { findItem, updateItem } from "../../store/items.ts";
import type { Pocket } from "../context.ts";
import { attachFile, type NewFile } from "../items/files.ts";
import type { RunJob } from "../jobs/background.ts";
import { loadContext, loading } from "./loading.ts";
import { politely } from "./politeness.ts";
import { httpFor } from "./trust.ts";

const RECORDING_TYPES: Record<string, string> = {
  ".mp4": "video/mp4",
  ".webm": "video/webm",
  ".mkv": "video/x-matroska",
  ".mov": "video/quicktime",
  ".mp3": "audio/mpeg",
  ".m4a": "audio/mp4",
  ".ogg": "audio/ogg",
  ".opus": "audio/ogg",
  ".wav": "audio/wav",
};

/** Keeps a self-contained copy of a link's page, with a screenshot and its video if the settings ask for them. */
export const run: RunJob = async (pocket, job) => {
  const item = findItem(pocket, job.item_id!);
  if (!item?.url) return;
  const url = new URL(item.url);
  return await politely(pocket, job, url, () => archive(pocket, item, url));
};

async function archive(pocket: Pocket, item: Item, url: URL): Promise<void> {
  const context = loadContext(pocket, httpFor(pocket, item));
  const notes: string[] = [];
  const failures: TascaError[] = [];
  const kept: NewFile["role"][] = [];
  // One part may fail while another succeeds: a video site often shows a wall and still gives the video.
  const keep = async (part: string, making: Promise<NewFile>): Promise<string | undefined> => {
    try {
      const file = await making;
      await attachFile(pocket, item.id, file);
      kept.push(file.role);
      return file.mime;
    } catch (error) {
      if (!(error instanceof TascaError)) throw error;
      failures.push(error);
      if (!(error instanceof MediaFound)) notes.push(`No ${part} was kept. ${error.message}`);
    }
  };
  const { screenshot, video } = pocket.config.archive;
  const type = await keep("copy of the page", copyOf(url, context, notes));
  if (screenshot && type === "text/html") await keep("screenshot", screenshotOf(url, pocket, context));
  if (failures[0] instanceof MediaFound && !video) {
    throw new TascaError("unsupported", "This link is a recording. Turn on archive.video to keep a copy of it.");
  }
  if (video && (failures[0] instanceof MediaFound || hasVideo(item, url))) await keep("video", videoOf(url, context));
  if (!findItem(pocket, item.id)) return;
  const stored = kept.length > 0 ? { page_archived_at: pocket.now().toISOString() } : {};
  updateItem(pocket, item.id, { metadata: { ...stored, archive_notes: notes.length > 0 ? notes : undefined } });
  if (kept.length === 0) throw failures.find((failure) => !(failure instanceof MediaFound));
  if (!kept.includes("archive") && failures[0].retryable) throw failures[0];
}

async function copyOf(url: URL, context: LoadContext, notes: string[]): Promise<NewFile> {
  const reply = await download(url, context);
  const type = reply.headers.get("content-type");
  const kind = reply.ok ? contentKind(reply.bytes, type) : "html";
  if (kind !== "html") {
    const mime = kind === "pdf" ? "application/pdf" : type ?? "application/octet-stream";
    return { role: "archive", bytes: reply.bytes, mime, name: fileNameOf(reply.url) };
  }
  const sent = pageOf(reply);
  // Reading the page tells content from a shell or a soft "not found", which must not replace a good copy.
  const page = await context.readPage(sent).then(() => sent, async (error) => {
    if (error.code !== "bad_reply") throw error;
    const rendered = await context.render(url);
    await context.readPage(rendered);
    return rendered;
  });
  const { html, missing } = await singleFile(page, context);
  if (missing > 0) notes.push(`${missing} of the page's pictures, styles and fonts could not be kept.`);
  return { role: "archive", bytes: new TextEncoder().encode(html), mime: "text/html" };
}

async function screenshotOf(url: URL, pocket: Pocket, context: LoadContext): Promise<NewFile> {
  const bytes = await screenshotPage(url, visitFor(pocket.use(loading).toolkit, context));
  return { role: "screenshot", bytes, mime: "image/jpeg" };
}

async function videoOf(url: URL, context: LoadContext): Promise<NewFile> {
  await using folder = await scratchFolder();
  const path = await downloadMedia(url, "video", folder.path, context);
  const mime = RECORDING_TYPES[extname(path)] ?? "application/octet-stream";
  return { role: "video", bytes: await Deno.readFile(path), mime, name: `recording${extname(path)}` };
}

function hasVideo({ metadata }: Item, url: URL): boolean {
  const media = Array.isArray(metadata.media) ? metadata.media as Media[] : [];
  return isYouTubeVideoUrl(url) || isReelUrl(url) || isMediaUrl(url) || media.some(({ type }) => type === "video");
}
