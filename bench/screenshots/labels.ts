import { join, parse } from "node:path";
import { gunzipSync } from "node:zlib";

export const SETS = ["screenshots", "posts"] as const;

export interface LabelledIngredient {
  quantity: number | null;
  quantity_max?: number | null;
  unit: string | null;
  name: string;
}

/** One line of a set's `labels.jsonl`. */
export interface Label {
  id: string;
  kind: "url" | "anime" | "recipe" | "none";
  urls: string[];
  anime?: string[];
  recipe?: { title: string | null; ingredients: LabelledIngredient[] };
  phrases?: string[];
  /** Finding one of these is neither right nor wrong. */
  ignore?: string[];
}

export function jsonLines<T>(text: string): T[] {
  return text.split("\n").filter((line) => line.trim()).map((line) => JSON.parse(line));
}

export function labelsOf(corpus: string, set: string): Label[] {
  return jsonLines(Deno.readTextFileSync(join(corpus, set, "labels.jsonl")));
}

export function idOf(path: string): string {
  return parse(path).name;
}

/** Every name of each entry in the stand-in's catalogue, by AniList id. */
export function catalogueNames(corpus: string): Map<number, string[]> {
  type Entry = { id: number; title: Record<string, string | null>; synonyms: string[] | null };
  const text = gunzipSync(Deno.readFileSync(join(corpus, "anime", "catalogue.jsonl.gz"))).toString();
  return new Map(
    jsonLines<Entry>(text).map(({ id, title, synonyms }) => [
      id,
      [...Object.values(title), ...synonyms ?? []].filter((name) => name !== null),
    ]),
  );
}
