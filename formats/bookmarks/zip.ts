import { posix } from "node:path";
import { decodeText } from "../../clients/text.ts";
import { TascaError } from "../../model/errors.ts";
import type { Skipped } from "../../model/import_report.ts";
import { tooLarge } from "../anime/packed.ts";
import { bytesOf, type ZipMember } from "../zip/read.ts";
import type { Bookmark, BookmarkFile, NamedBytes } from "./bookmark.ts";
import { omnivoreHighlights } from "./programs/omnivore.ts";

const READABLE = /\.(csv|tsv|json|html?|txt|xml)$/i;
const SYSTEM_FILE = /(^|\/)(__MACOSX\/|\.)/;
/** Omnivore's pages and highlights, which belong to entries of its other files. */
const COMPANION = /(?:^|\/)((?:content\/[^/]+\.html)|(?:highlights\/[^/]+\.md))$/;
/** Safari's and Google's archives hold these beside the bookmarks. */
const HISTORY = /(^|\/)[^/]{0,40}(history|cronologia)[^/]{0,40}$/i;
const FILE_TYPE = /-(csv|json|html)$/;

/** The bookmarks of every file in a zip that `readOne` knows. */
export async function readZip(
  name: string,
  all: ZipMember[],
  megabytes: number,
  readOne: (file: NamedBytes) => BookmarkFile | null,
): Promise<BookmarkFile | null> {
  const members = all.filter(({ name }) => !SYSTEM_FILE.test(name) && (READABLE.test(name) || COMPANION.test(name)))
    .sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
  if (members.reduce((sum, { size }) => sum + size, 0) > megabytes * 1e6) throw tooLarge(name, megabytes);
  const files: BookmarkFile[] = [];
  const skipped: Skipped[] = [];
  for (const member of members.filter(({ name }) => !COMPANION.test(name))) {
    try {
      const file = HISTORY.test(member.name) ? null : readOne({ name: member.name, bytes: await bytesOf(member) });
      // Among other files, a list in no program's format is more often a log than bookmarks.
      if (file && (members.length === 1 || file.source !== "json")) files.push(file);
      else if (member.size > "[]\n".length) skipped.push({ entry: member.name, reason: "It holds no bookmarks." });
    } catch (error) {
      if (!(error instanceof TascaError) || error.code === "too_large" || members.length === 1) throw error;
      skipped.push({ entry: member.name, reason: error.message });
    }
  }
  if (files.length === 0) return null;
  const { extras = [], main = [] } = Object.groupBy(
    files,
    ({ source }) => source === "pocket-json" ? "extras" : "main",
  );
  const entries = main.flatMap((file) => file.entries);
  await addCompanions(entries, members);
  return {
    source: files[0].source.replace(FILE_TYPE, "-zip"),
    entries: withExtras(entries, extras.flatMap((file) => file.entries)),
    skipped: skipped.concat(files.flatMap((file) => file.skipped ?? [])),
    warnings: files.flatMap((file) => file.warnings ?? []),
  };
}

async function addCompanions(entries: Bookmark[], members: ZipMember[]): Promise<void> {
  const byName = new Map(members.map((member) => [COMPANION.exec(member.name)?.[1], member]));
  // Each is read once, or many entries with one slug could multiply the zip's size.
  const take = async (folder: string, name: string): Promise<string | undefined> => {
    const member = byName.get(posix.join(folder, name));
    byName.delete(posix.join(folder, name));
    return member && decodeText(await bytesOf(member));
  };
  for (const entry of entries.filter(({ slug }) => slug)) {
    entry.html = await take("content", `${entry.slug}.html`);
    Object.assign(entry, omnivoreHighlights(await take("highlights", `${entry.slug}.md`) ?? ""));
  }
}

/** Pocket's highlights and lists name a save by its address. They add to it, and are not a second save. */
function withExtras(entries: Bookmark[], extras: Bookmark[]): Bookmark[] {
  const byUrl = new Map(entries.map((entry) => [entry.url, entry]));
  return entries.concat(extras.filter(({ url, highlights = [], folders = [], notes = [] }) => {
    const entry = byUrl.get(url);
    if (!entry) return true;
    entry.highlights = highlights.concat(entry.highlights ?? []);
    entry.folders = folders.concat(entry.folders ?? []);
    entry.notes = notes.concat(entry.notes ?? []);
    return false;
  }));
}
