import { setItemFile } from "../../store/item_files.ts";
import { updateItem } from "../../store/items.ts";
import type { Pocket } from "../context.ts";
import type { Saved } from "../items/create.ts";
import { storeFile } from "../items/files.ts";
import { enqueue } from "../jobs/queue.ts";
import { captureLink, webAddress } from "./link.ts";

/** Saves a link with the page as the person's own browser showed it. That copy is read, and the site is not asked. */
export async function capturePage(pocket: Pocket, address: string, html: string): Promise<Saved> {
  webAddress(address);
  // The mark outranks any charset that the page names: whatever that was, the browser has decoded it.
  const bytes = new TextEncoder().encode(`\ufeff${html}`);
  const original = await storeFile(pocket, { role: "original", bytes, mime: "text/html", name: "page.html" });
  return pocket.db.transaction(() => {
    const saved = captureLink(pocket, address, { load: false, known: { state: "pending" } });
    setItemFile(pocket, saved.id, original);
    updateItem(pocket, saved.id, { state: "pending", error: null });
    enqueue(pocket, { kind: "load", item: saved.id });
    return saved;
  });
}
