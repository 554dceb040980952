import { Buffer } from "node:buffer";
import { extname, join } from "node:path";
import type { Usage } from "../ocr/usage.ts";
import { scratchPocket } from "./scratch_pocket.ts";

export interface Batch extends Usage {
  count: number;
  /** Copies that were not saved with text, or that a second run did not find in the pocket with that text. */
  lost: number;
}

/** Digests `count` copies of the images, taken in turn, into an empty pocket, and then looks for them there. */
export async function digestCopies(images: string[], count: number, aniList: string): Promise<Batch> {
  const folder = await Deno.makeTempDir({ prefix: "tasca-batch-" });
  try {
    for (let index = 0; index < count; index++) {
      const image = images[index % images.length];
      // Decoders ignore bytes after a picture's end, and they make each copy a file that the pocket has not seen.
      const copy = Buffer.concat([await Deno.readFile(image), Buffer.from(`copy ${index}`)]);
      await Deno.writeFile(join(folder, `${String(index).padStart(4, "0")}${extname(image)}`), copy);
    }
    await using pocket = await scratchPocket(aniList);
    const { results, ...usage } = await pocket.digest([folder]);
    const texts = new Map(
      results.filter(({ status, text }) => status === "saved" && text).map(({ input, text }) => [input, text]),
    );
    const kept = (await pocket.digest([folder])).results
      .filter(({ input, status, text }) => status === "duplicate" && text === texts.get(input));
    return { ...usage, count, lost: count - new Set(kept.map(({ id }) => id)).size };
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}
