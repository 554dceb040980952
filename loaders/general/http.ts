import type { Reply } from "../../clients/http/reply.ts";
import { TascaError } from "../../model/errors.ts";
import { contentKind } from "../content_kind.ts";
import { fileNameOf } from "../document.ts";
import { type Load, type LoadContext, type Loaded, LoadFailure, Moved, type Page } from "../loader.ts";
import { isMediaUrl } from "../media/urls.ts";
import { readPlainFile } from "../plain_file.ts";
import { sourceLoaders } from "../sources/registry.ts";
import { pageOf } from "../web/fetch_page.ts";
import { download, MediaFound } from "./download.ts";

const MAX_REFRESHES = 3;
/** A page that only sends its reader on is small. A large one that refreshes has content of its own. */
const FORWARDING_PAGE_LENGTH = 4000;
const REFRESH_TAG =
  /<meta\s[^<>]{0,500}?http-equiv=["']?refresh[^<>]{0,2000}>|<meta\s[^<>]{0,2000}?=["']?refresh["']?\s?\/?>/i;
const REFRESH_TARGET = /content=["']?\s?[0-5]\s?;\s{0,3}url\s?=\s?["']?([^"'\s>]+)/i;
const NO_SCRIPT = /<noscript/i;

export const load: Load = async (url, context) => {
  try {
    return await loadFollowing(url, url, context, MAX_REFRESHES);
  } catch (error) {
    if (!(error instanceof MediaFound)) throw error;
    // The plan has already given such an address to yt-dlp.
    if (isMediaUrl(url)) throw new LoadFailure("unsupported", error.message, { definite: true });
    return await (await import("../media/ytdlp.ts")).load(url, context);
  }
};

async function loadFollowing(given: URL, url: URL, context: LoadContext, refreshesLeft: number): Promise<Loaded> {
  // A short link to a post or video must get that source's loader, and not the site's shell.
  const handOver = (next: URL): void => {
    if (hasSource(next) && !hasSource(given)) throw new Moved(next);
  };
  handOver(url);
  const reply = await download(url, context, handOver);
  const type = reply.headers.get("content-type");
  const kind = reply.ok ? contentKind(reply.bytes, type) : "html";
  if (kind === "pdf") return { url: reply.url.href, ...await context.readPdf(reply.bytes, reply.url) };
  if (kind === "text") return { url: reply.url.href, ...readPlainFile(reply.bytes, reply.url, type) };
  if (kind === "image") return picture(reply);
  if (kind !== "html") {
    const message = `${fileNameOf(reply.url)} is a kind of file that Tasca cannot read (${type ?? "no type given"}).`;
    throw new LoadFailure("unsupported", message, { definite: true, known: { title: fileNameOf(reply.url) } });
  }
  const page = pageOf(reply);
  const next = refreshTarget(page);
  if (!next) return await context.readPage(page);
  if (refreshesLeft === 0) throw new TascaError("bad_reply", `${url.host} redirects in a loop.`);
  return await loadFollowing(given, next, context, refreshesLeft - 1);
}

function hasSource(url: URL): boolean {
  return sourceLoaders.some((loader) => loader.matches(url));
}

/** Where a page sends its reader at once, as link shorteners and moved pages of static sites do. */
function refreshTarget({ url, html }: Page): URL | null {
  if (html.length > FORWARDING_PAGE_LENGTH) return null;
  const target = REFRESH_TARGET.exec(REFRESH_TAG.exec(html)?.[0] ?? "")?.[1].replaceAll("&amp;", "&");
  const next = target ? URL.parse(target, url) : null;
  // An app sends a reader without scripts to its own apology, which is not the page.
  const isApology = next?.host === url.host && NO_SCRIPT.test(html);
  return next?.protocol.startsWith("http") && next.href !== url.href && !isApology ? next : null;
}

function picture({ url }: Reply): Loaded {
  return {
    url: url.href,
    title: fileNameOf(url),
    markdown: `![](<${url.href}>)`,
    platform: "image",
    metadata: { image: url.href },
    media: [{ type: "image", url: url.href }],
  };
}
