import { Buffer } from "node:buffer";
import { zipSync } from "fflate";
import { matchingIds } from "../../pocket/search/matching.ts";
import type { Pocket } from "../../pocket/context.ts";
import { exportItems } from "../../pocket/transfer/export/export.ts";
import { ExportedItems } from "../../pocket/transfer/export/items.ts";
import type { ImportOptions } from "../../pocket/transfer/import/task.ts";
import { importUpload } from "../../pocket/transfer/import/uploads.ts";
import type { ExportChoice, ExportFormat } from "../../model/transfer.ts";

export const streamOf = (content: string | Uint8Array) => new Blob([content as BlobPart]).stream();

/** Imports text or bytes. Anything else is imported as JSON. */
export function importing(pocket: Pocket, content: unknown, options: ImportOptions = {}) {
  const given = typeof content === "string" || content instanceof Uint8Array ? content : JSON.stringify(content);
  return importUpload(pocket, { name: "file", body: streamOf(given) }, options);
}

export async function exported(pocket: Pocket, format: ExportFormat, choice?: ExportChoice) {
  return Buffer.concat(await Array.fromAsync((await exportItems(pocket, format, choice)).body));
}

export function zipOf(files: Record<string, string | Uint8Array>) {
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, content]) => [name, Buffer.from(content)])));
}

/** What a person would see of each item, by title. What is empty or off is left out. */
export function seen(pocket: Pocket) {
  const items = [...new ExportedItems(pocket, matchingIds(pocket, "")).list()];
  return Object.fromEntries(items.map((item) => {
    const { url, tags, notes, content, favorite, archived } = item;
    const facts = Object.entries({
      ...{ url, tags, notes, content, favorite, archived },
      added: Date.parse(item.created_at) < Date.now() - 3_600_000 && item.created_at,
      read: item.read_at !== null,
      folders: item.folders.map((path) => path.join(" > ")),
      highlights: item.highlights.map(({ text, note }) => note ? `${text} // ${note}` : text),
    });
    return [item.title, Object.fromEntries(facts.filter(([, value]) => Array.isArray(value) ? value.length : value))];
  }));
}

export function manyBookmarks(count: number) {
  const lines = Array.from(
    { length: count },
    (_, at) => `<DT><A HREF="https://site.example/${at}" TAGS="t${at % 7}">Page ${at}</A>`,
  );
  return `<!DOCTYPE NETSCAPE-Bookmark-file-1><DL><DT><H3>All</H3><DL>\n${lines.join("\n")}\n</DL></DL>`;
}
