import { Buffer } from "node:buffer";
import { setImmediate as pause } from "node:timers/promises";
import { type OutputFile, zipped } from "../../../formats/zip/write.ts";
import { TascaError } from "../../../model/errors.ts";
import { EXPORT_FORMATS, type ExportChoice, type ExportFormat } from "../../../model/transfer.ts";
import type { Pocket } from "../../context.ts";
import { type Chosen, chosenItems } from "./choice.ts";
import { ExportedItems } from "./items.ts";

/** A browser lays out the whole of a PDF in memory. */
const MOST_IN_PDF = 500;
const PIECE_LENGTH = 32_768;
const OTHER_NAMES = new Map<string, ExportFormat>([["md", "markdown"], ["bookmarks", "html"], ["netscape", "html"]]);

/** A file that is made as it is read. */
export interface Download {
  name: string;
  mime: string;
  body: AsyncIterable<Uint8Array>;
  /** What the zip in `body` holds, for a caller that wants a folder instead. */
  files?: Iterable<OutputFile>;
  warnings?: string[];
}

type Exporter = (pocket: Pocket, chosen: Chosen, items: ExportedItems) => Promise<Download>;

const EXPORTERS: Record<ExportFormat, Exporter> = {
  async json(pocket, { whole, ids }) {
    const { pocketJson } = await import("./json.ts");
    return { name: "tasca.json", mime: "application/json", body: encoded(pocketJson(pocket, whole ? undefined : ids)) };
  },
  async csv(_pocket, _chosen, items) {
    const { itemsCsv } = await import("../../../formats/export/csv.ts");
    return { name: "tasca.csv", mime: "text/csv; charset=utf-8", body: encoded(itemsCsv(items.list())) };
  },
  async html(_pocket, _chosen, items) {
    const { bookmarksHtml } = await import("../../../formats/export/bookmarks_html.ts");
    return {
      name: "tasca-bookmarks.html",
      mime: "text/html; charset=utf-8",
      body: encoded(bookmarksHtml(items.tree())),
    };
  },
  async markdown(_pocket, _chosen, items) {
    const files = (await import("../../../formats/export/vault.ts")).vaultFiles(items.list());
    return { name: "tasca-markdown.zip", mime: "application/zip", body: zipped(files), files };
  },
  async epub(pocket, chosen, items) {
    checkSize(chosen, "A book");
    const { epubFiles } = await import("../../../formats/export/epub.ts");
    const body = zipped(epubFiles(chosen.title, items.list(), pocket.now()));
    return { name: "tasca.epub", mime: "application/epub+zip", body };
  },
  async pdf(pocket, chosen, items) {
    checkSize(chosen, "A PDF", MOST_IN_PDF);
    const [{ printableHtml }, { printToPdf }, { loading }] = await Promise.all([
      import("../../../formats/export/printable.ts"),
      import("../../../clients/browser/print.ts"),
      import("../../links/loading.ts"),
    ]);
    const { toolkit, signal } = pocket.use(loading);
    const pdf = await printToPdf(toolkit.browser, await printableHtml(chosen.title, items.list()), signal);
    return { name: "tasca.pdf", mime: "application/pdf", body: ReadableStream.from([pdf]) };
  },
  async recipes(pocket, { ids }) {
    const [{ recipeArchive }, { entriesOf, findRecipes }] = await Promise.all([
      import("../../../formats/recipes/archive.ts"),
      import("../../recipes/cookbook.ts"),
    ]);
    const chosen = new Set(ids);
    const entries = entriesOf(pocket, findRecipes(pocket).filter(({ id }) => chosen.has(id)));
    if (entries.length === 0) throw new TascaError("invalid_input", "There is no recipe to export.");
    return { name: "recipes.zip", mime: "application/zip", body: ReadableStream.from([await recipeArchive(entries)]) };
  },
  notion: (pocket, chosen) => shelf(pocket, chosen, "exportNotion"),
  myanimelist: (pocket, chosen) => shelf(pocket, chosen, "exportMyAnimeList"),
};

/** The format that a name stands for, if any. */
export function exportFormat(name: string): ExportFormat | undefined {
  return EXPORT_FORMATS.find((format) => format === name.toLowerCase()) ?? OTHER_NAMES.get(name.toLowerCase());
}

export async function exportItems(pocket: Pocket, format: ExportFormat, choice: ExportChoice = {}): Promise<Download> {
  const chosen = chosenItems(pocket, choice);
  return await EXPORTERS[format](pocket, chosen, new ExportedItems(pocket, chosen.ids));
}

async function shelf(pocket: Pocket, { whole }: Chosen, how: "exportNotion" | "exportMyAnimeList"): Promise<Download> {
  if (!whole) throw new TascaError("invalid_input", "This format holds the whole anime shelf, and takes no selection.");
  const { name, mime, text, skipped } = (await import("../../anime/export.ts"))[how](pocket);
  return {
    name,
    mime,
    body: encoded([text]),
    warnings: skipped.map(({ entry, reason }) => `${entry} was left out. ${reason}`),
  };
}

function checkSize({ ids }: Chosen, what: string, most = Infinity): void {
  if (ids.length === 0) throw new TascaError("invalid_input", `${what} needs at least one item, and none was chosen.`);
  if (ids.length <= most) return;
  throw new TascaError(
    "too_large",
    `${what} can hold ${most} items, not ${ids.length}. Choose a collection or a search.`,
  );
}

/** Joins small texts into pieces of a useful size, and lets requests be answered between them. */
export async function* encoded(texts: Iterable<string> | AsyncIterable<string>): AsyncGenerator<Uint8Array> {
  let held = "";
  for await (const text of texts) {
    if ((held += text).length < PIECE_LENGTH) continue;
    yield Buffer.from(held);
    held = "";
    await pause();
  }
  yield Buffer.from(held);
}
