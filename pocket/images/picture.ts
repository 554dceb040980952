import type { Reading } from "../../model/reading.ts";
import { findItemFile } from "../../store/item_files.ts";
import { findReading } from "../../store/readings.ts";
import type { Pocket } from "../context.ts";

export interface ShownImage {
  reading: Reading;
  /** The role of the file that a browser can show. */
  role: "original" | "display";
}

/** What a page needs to draw an image with marks on it. Null for an item that is no image, or has not been read. */
export function shownImage(pocket: Pocket, itemId: string): ShownImage | null {
  const reading = findReading(pocket, itemId);
  return reading ? { reading, role: findItemFile(pocket, itemId, "display") ? "display" : "original" } : null;
}
