import { decodeText } from "../../clients/text.ts";
import { type Outline, readOpml, writeOpml } from "../../formats/feeds/opml.ts";
import { TascaError } from "../../model/errors.ts";
import type { ImportReport } from "../../model/import_report.ts";
import { insertFeed, listFeeds } from "../../store/feeds/feeds.ts";
import { findCollection } from "../../store/organise/collections.ts";
import type { IncomingFile } from "../capture/file.ts";
import type { Pocket } from "../context.ts";
import { ensureCollection } from "../organise/collections.ts";
import { inSlices } from "../slices.ts";
import { feedAddress } from "./address.ts";

const FIRST_TAG = /<([a-z][\w:.-]{0,40})/i;
const COMMENT = /<!--[^]{0,4000}?-->/g;
const SNIFFED_BYTES = 8192;
/** The file is parsed in one go. This is room for tens of thousands of feeds. */
const LARGEST_BYTES = 10e6;

/** Whether a file is a list of feeds. Its first few kilobytes are enough. */
export function isOpml({ bytes }: IncomingFile): boolean {
  const start = decodeText(bytes.subarray(0, SNIFFED_BYTES), { markup: true }).replace(COMMENT, "").trimStart();
  return start.startsWith("<") && FIRST_TAG.exec(start)?.[1].toLowerCase() === "opml";
}

/** Follows each feed of an OPML file, with its folder as its collection. The server checks them afterwards. */
export async function importOpml(
  pocket: Pocket,
  { name, bytes }: IncomingFile,
  { dryRun = false }: { dryRun?: boolean } = {},
): Promise<ImportReport> {
  if (bytes.length > LARGEST_BYTES) {
    throw new TascaError("too_large", `${name} is over the limit of ${LARGEST_BYTES / 1e6} MB for a list of feeds.`);
  }
  const { outlines, warnings } = readOpml(decodeText(bytes, { markup: true }), name);
  const report: ImportReport = { source: "opml", imported: 0, duplicates: 0, skipped: [] };
  const followed = new Set(listFeeds(pocket).map(({ url }) => URL.parse(url)?.href));
  const met = new Set<string>();
  await inSlices(pocket, outlines, (outline) => {
    const url = addressOf(outline, report);
    if (!url) return;
    const known = met.has(url) || followed.has(new URL(url).href);
    met.add(url);
    report[known ? "duplicates" : "imported"]++;
    if (known || dryRun) return;
    const [top, ...below] = outline.folders;
    const collection_id = top ? ensureCollection(pocket, [top, ...below]) : null;
    insertFeed(pocket, { url, title: outline.title, site_url: outline.site_url, collection_id });
  });
  if (met.size === 0) {
    const cause = report.skipped[0]?.reason ?? warnings[0] ?? "Export it from your feed reader again.";
    throw new TascaError("invalid_input", `${name} lists no feeds. ${cause}`);
  }
  return warnings.length ? { ...report, warnings } : report;
}

function addressOf({ title, url, site_url }: Outline, { skipped }: ImportReport): string | undefined {
  try {
    if (!url) throw new TascaError("invalid_input", "It has no feed address (xmlUrl).");
    const { href } = feedAddress(url);
    // It keeps the file's spelling, so that the list goes back out as it came in.
    return URL.parse(url)?.href === href ? url : href;
  } catch (error) {
    if (!(error instanceof TascaError)) throw error;
    skipped.push({ entry: title || url || site_url || "(no title)", reason: error.message });
  }
}

export function exportOpml(pocket: Pocket): string {
  const pathTo = (id: string | null): string[] => {
    const collection = id && findCollection(pocket, id);
    return collection ? [...pathTo(collection.parent_id), collection.name] : [];
  };
  return writeOpml(listFeeds(pocket).map((feed) => ({ ...feed, folders: pathTo(feed.collection_id) })));
}
