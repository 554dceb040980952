import { setImmediate as pause } from "node:timers/promises";
import { TascaError } from "../../model/errors.ts";
import type { Pocket } from "../context.ts";
import type { Saved } from "../items/create.ts";
import { captureFile, type IncomingFile } from "./file.ts";
import { capturePiece, piecesOf } from "./text.ts";

export interface Taken {
  saved: Saved[];
  /** What could not be taken at all, and why. */
  refused: { name: string; reason: string }[];
}

/** Saves all that a person typed, pasted or dropped. One thing being refused loses no other. */
export async function captureOffer(pocket: Pocket, text: string, files: IncomingFile[]): Promise<Taken> {
  const taken: Taken = { saved: [], refused: [] };
  for (const thing of [...piecesOf(text), ...files]) {
    try {
      taken.saved.push(typeof thing === "string" ? capturePiece(pocket, thing) : await captureFile(pocket, thing));
    } catch (error) {
      if (!(error instanceof TascaError) || error.code === "storage") throw error;
      taken.refused.push({ name: typeof thing === "string" ? thing.slice(0, 100) : thing.name, reason: error.message });
    }
    // A pasted list may hold thousands of links, and other requests are waiting.
    await pause();
  }
  return taken;
}
