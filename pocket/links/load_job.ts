import { runChain } from "../../loaders/chain.ts";
import { loadFile } from "../../loaders/load_file.ts";
import { LoaderError } from "../../loaders/loader_error.ts";
import { planFor } from "../../loaders/plan.ts";
import { decodeText } from "../../clients/text.ts";
import type { Item, ItemFile } from "../../model/item.ts";
import { findItemFile } from "../../store/item_files.ts";
import { findItem } from "../../store/items.ts";
import type { ReadOptions } from "../capture/options.ts";
import type { Pocket } from "../context.ts";
import { firstLine } from "../items/default_titles.ts";
import type { RunJob } from "../jobs/background.ts";
import { examineDocument, examineFile, MOST_EXAMINED } from "./examine.ts";
import { keepDocument, keepFailure } from "./keep.ts";
import { loadContext } from "./loading.ts";
import { politely } from "./politeness.ts";
import { httpFor, rememberTyped } from "./trust.ts";

/** Loads an item's stored file, or else its link. */
export const run: RunJob = async (pocket, job) => {
  const item = findItem(pocket, job.item_id!);
  if (!item) return;
  const { typed, ...options } = job.payload as ReadOptions & { typed?: boolean };
  if (typed) rememberTyped(pocket, item);
  const original = findItemFile(pocket, item.id, "original");
  if (original) return await loadStored(pocket, item, original, options);
  const url = new URL(item.url!);
  return await politely(pocket, job, url, () => loadLink(pocket, item, url, options));
};

async function loadLink(pocket: Pocket, item: Item, url: URL, options: ReadOptions): Promise<void> {
  try {
    const document = await runChain(url, planFor(url), loadContext(pocket, httpFor(pocket, item)));
    keepDocument(pocket, item.id, document, examineDocument(document, options.mode), options);
  } catch (error) {
    if (error instanceof LoaderError) keepFailure(pocket, item.id, error, options);
    throw error;
  }
}

async function loadStored(pocket: Pocket, item: Item, original: ItemFile, options: ReadOptions): Promise<void> {
  const file = {
    path: pocket.files.path(original.hash),
    name: original.name ?? item.title,
    url: item.url ? new URL(item.url) : undefined,
  };
  const document = await loadFile(file, loadContext(pocket, pocket.http));
  if (document.platform !== "text") {
    return keepDocument(pocket, item.id, document, examineDocument(document, options.mode), options);
  }
  const text = decodeText(await pocket.files.read(original.hash));
  // Standard input has no file name to be called by.
  const title = document.title === "-" ? firstLine(document.text) : document.title;
  keepDocument(pocket, item.id, { ...document, title }, await examineFile(text, options.mode), options);
  if (text.length > MOST_EXAMINED) {
    pocket.warn(
      `${file.name} is saved whole, but only its first ${
        MOST_EXAMINED.toLocaleString("en")
      } characters were searched ` +
        'for links, titles and recipes. To save a long list of links, use "tasca import".',
    );
  }
}
