import type { Known } from "../../loaders/loader.ts";
import type { LoaderError } from "../../loaders/loader_error.ts";
import type { Document } from "../../model/document.ts";
import { TascaError } from "../../model/errors.ts";
import type { Item, ItemChanges } from "../../model/item.ts";
import { findItemFile } from "../../store/item_files.ts";
import { findItem, updateItem } from "../../store/items.ts";
import type { ReadOptions } from "../capture/options.ts";
import type { Pocket } from "../context.ts";
import type { Examination } from "../findings/examine.ts";
import { recordExtraction } from "../findings/record.ts";
import { fillItem } from "../items/create.ts";
import { enqueue } from "../jobs/queue.ts";
import { requestArchive } from "./archive.ts";

/** What an earlier load may have said that a new one must be able to take back. */
const CLEARED = {
  partial: undefined,
  thread: undefined,
  transcript: undefined,
  recipe: undefined,
  dead_since: undefined,
  dead_reason: undefined,
};

/** Stores a loaded document with its findings, and queues its preview and archive. All of it happens, or none. */
export function keepDocument(
  pocket: Pocket,
  id: string,
  document: Document,
  seen: Examination,
  options: ReadOptions,
): void {
  const { metadata, media, loader, text } = document;
  pocket.db.transaction(() => {
    const item = findItem(pocket, id);
    if (!item) return;
    if (metadata.partial && text.length < item.text.length && !item.edited.includes("content")) {
      throw new TascaError("blocked", `Less was loaded than is saved, so the saved text stays. ${metadata.partial}`);
    }
    const finalUrl = item.url && document.url !== item.url ? document.url : undefined;
    fillItem(pocket, id, {
      ...factsOf(document),
      kind: document.platform === "pdf" ? "pdf" : item.kind,
      source: item.url ? document.platform : item.source,
      content: document.markdown,
      text,
      metadata: { ...CLEARED, ...metadata, media, loader, final_url: finalUrl },
    }, options.priority);
    recordExtraction(pocket, id, seen, options);
    requestPreview(pocket, id, metadata.image ?? media.find(({ type }) => type === "image")?.url, options);
    if (pocket.config.archive.automatic && item.url && !findItemFile(pocket, id, "archive")) {
      requestArchive(pocket, id, options.priority === "bulk" ? "bulk" : "soon");
    }
  });
}

/** Gives a link that has no content whatever its loaders learnt. Saved content is left alone. */
export function keepFailure(pocket: Pocket, id: string, { known }: LoaderError, options: ReadOptions): void {
  pocket.db.transaction(() => {
    const item = findItem(pocket, id);
    if (!item || item.text) return;
    const facts = { ...factsOf(known), ...!hasStandInTitle(item) && { title: undefined }, source: known.platform };
    const unedited = Object.entries(facts).filter(([field]) => !item.edited.includes(field));
    updateItem(pocket, id, { ...Object.fromEntries(unedited), metadata: known.metadata });
    requestPreview(pocket, id, known.metadata?.image, options);
  });
}

/** What is not known is left out, so that it does not wipe what an import or a feed has said. */
function factsOf({ title, author, published, metadata }: Known): ItemChanges {
  return {
    title: title || undefined,
    author: author ?? undefined,
    published: published ?? undefined,
    language: metadata?.language?.toLowerCase().split(/[-_]/)[0],
  };
}

/** Until a link has loaded, it is called by its address. */
function hasStandInTitle({ title, url }: Item): boolean {
  return url !== null && url.includes(title);
}

function requestPreview(pocket: Pocket, id: string, url: string | undefined, { priority }: ReadOptions): void {
  if (url?.startsWith("http")) enqueue(pocket, { kind: "preview", item: id, payload: { url, priority }, priority });
}
