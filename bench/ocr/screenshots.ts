import { join } from "node:path";
import type { Line } from "../../model/reading.ts";

export interface Screenshot {
  path: string;
  phrases: string[];
}

export async function screenshotsIn(corpus: string): Promise<Screenshot[]> {
  const folder = join(corpus, "screenshots");
  const files = await Array.fromAsync(Deno.readDir(folder), ({ name }) => name);
  const labels = (await Deno.readTextFile(join(folder, "labels.jsonl"))).trim().split("\n");
  return labels.map((label) => JSON.parse(label)).map(({ id, phrases }) => ({
    path: join(folder, files.find((file) => file.startsWith(`${id}.`))!),
    phrases,
  }));
}

/** The phrases that the lines lack. Case, punctuation and spaces between words all count. */
export function missedPhrases(phrases: string[], lines: Pick<Line, "text">[]): string[] {
  const read = lines.map(({ text }) => text).join(" ").replace(/\s+/g, " ");
  return phrases.filter((phrase) => !read.includes(phrase));
}
