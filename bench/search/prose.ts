import { join } from "node:path";
import { gunzipSync } from "node:zlib";

const SENTENCE_END = /(?<=[.!?])\s+|\n+/;
const TAG = /<[^>]{0,100}>/g;

export function readLines<Line>(path: string): Line[] {
  const bytes = Deno.readFileSync(path);
  const text = new TextDecoder().decode(path.endsWith(".gz") ? gunzipSync(bytes) : bytes);
  return text.split("\n").filter(Boolean).map((line) => JSON.parse(line));
}

/** The corpus's articles, pages, abstracts and synopses, each as a list of sentences. */
export function readProse(corpus: string): string[][] {
  const truths = (folder: string): Record<string, string>[] =>
    Object.values(JSON.parse(Deno.readTextFileSync(join(corpus, folder, "ground-truth.json"))));
  const texts = [
    ...truths("articles").map((page) => page.articleBody),
    ...truths("pages").map((page) => page.main_content),
    ...readLines<{ text: string }>(join(corpus, "retrieval/docs.jsonl.gz")).map(({ text }) =>
      text.replaceAll("\n", " ")
    ),
    ...readLines<{ description?: string }>(join(corpus, "anime/anilist-media.jsonl.gz"))
      .map(({ description }) => description?.replace(TAG, " ")),
  ];
  return texts.map((text) => (text ?? "").split(SENTENCE_END).filter(({ length }) => length > 40 && length < 400))
    .filter(({ length }) => length);
}

/** A seeded source of chance, so that every run makes the same pocket and asks the same questions. */
export class Dice {
  #state: number;

  constructor(seed: number) {
    this.#state = seed;
  }

  /** A whole number from 0 to just under `bound`. */
  below(bound: number): number {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) >>> 0;
    return Math.floor(this.#state / 2 ** 32 * bound);
  }

  pick<Value>(values: readonly Value[]): Value {
    return values[this.below(values.length)];
  }

  /** `count` values in a row, or all if there are fewer. */
  run<Value>(values: Value[], count: number): Value[] {
    const start = this.below(Math.max(1, values.length - count + 1));
    return values.slice(start, start + count);
  }
}
