import type { Http } from "../../clients/http/client.ts";
import { TascaError } from "../../model/errors.ts";
import type { Item } from "../../model/item.ts";
import { setItemFile } from "../../store/item_files.ts";
import { findItem, idByIdentity, updateItem } from "../../store/items.ts";
import type { Pocket } from "../context.ts";
import { imageReader } from "../images/reader.ts";
import { storeFile } from "../items/files.ts";
import type { RunJob } from "../jobs/background.ts";
import { loading } from "./loading.ts";
import { politely } from "./politeness.ts";
import { httpFor } from "./trust.ts";

/** Stores a small copy of the picture at `payload.url`, so that showing an item asks no other site for anything. */
export const run: RunJob = async (pocket, job) => {
  const item = findItem(pocket, job.item_id!);
  const url = URL.parse(String(job.payload.url));
  if (!item || !url) return;
  try {
    // Pictures come from hosts that are built to serve many, so there is no pause between them.
    return await politely(pocket, job, url, () => keepPreview(pocket, item, url), 0);
  } catch (error) {
    if (!(error instanceof TascaError) || error.retryable) throw error;
    // The item is whole without its picture, so this is a note on it and not a failure to attend to.
    if (findItem(pocket, item.id)) updateItem(pocket, item.id, { metadata: { preview_error: error.message } });
  }
};

async function keepPreview(pocket: Pocket, item: Item, url: URL): Promise<void> {
  const { signal } = pocket.use(loading);
  const maxBytes = pocket.config.limits.image_mb * 1e6;
  const reply = await clientFor(pocket, item).request(url, {
    headers: { accept: "image/webp,image/*" },
    maxBytes,
    signal,
  });
  const bytes = await pocket.use(imageReader).preview(reply.orThrow().bytes, { name: url.href, signal });
  const file = await storeFile(pocket, { role: "preview", bytes, mime: "image/webp" });
  pocket.db.transaction(() => {
    if (!findItem(pocket, item.id)) return;
    setItemFile(pocket, item.id, file);
    updateItem(pocket, item.id, { metadata: { preview_error: undefined } });
    // A recipe is made from its page before the page's picture arrives.
    const recipe = idByIdentity(pocket, `recipe:${item.id}`);
    if (recipe) setItemFile(pocket, recipe, file);
  });
}

function clientFor(pocket: Pocket, item: Item): Http {
  return item.kind === "anime" ? pocket.http.allowing(pocket.config.anilist.base_url) : httpFor(pocket, item);
}
