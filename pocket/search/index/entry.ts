import type { Entry } from "../../../store/search/entries.ts";
import type { Source } from "../../../store/search/sources.ts";
import { isStop, isUnspaced, stemOf, stemsOf, wordsOf } from "../text/tokens.ts";
import { keyOf, linksIn, sitesOf } from "./addresses.ts";

/** How many times a word counts in each place, where the body's is 1. */
const WEIGHTS = { title: 3, tag: 3, note: 2 };
/** BM25 barely tells greater weights apart, and each different one costs a look-up. */
const HEAVIEST = 40;
const SCHEME = /^\w+:\/\/(www\.)?/;

/** A stretch of an item's text. No phrase runs from one into the next. */
export interface Passage {
  text: string;
  weight: number;
}

/** All that an item is found by, with what makes the best snippet first. The title is last. */
export function passagesOf(source: Source): Passage[] {
  const body = source.text || source.content;
  const unlessInBody = (text: string | null): string | null =>
    text && [text.slice(0, 40), text.slice(-40)].every((end) => body.includes(end)) ? null : text;
  const weighed = (weight: number, texts: (string | null)[]): Passage[] =>
    texts.flatMap((text) => text ? [{ text, weight }] : []);
  return [
    ...weighed(1, [body, ...[source.transcript, source.description, source.summary].map(unlessInBody)]),
    ...weighed(WEIGHTS.note, source.notes),
    ...weighed(WEIGHTS.title, [...new Set(source.names)].filter((name) => name !== source.title)),
    ...weighed(1, source.ingredients),
    ...weighed(WEIGHTS.tag, source.tags),
    ...weighed(1, [source.author, source.file_name, source.url && readable(source.url)]),
    ...weighed(WEIGHTS.title, [source.title]),
  ];
}

/** Makes entries. It stems each word once, and counts the words of all the entries that it has made. */
export class EntryMaker {
  readonly #seen = new Map<string, { stem: string; stop: boolean; uses: number }>();

  entryOf(source: Source): Entry {
    const weights = new Map<string, number>();
    let length = 0;
    const text = passagesOf(source).map(({ text, weight }) =>
      wordsOf(text).map((word) => {
        const { stem, stop } = this.#count(word);
        if (stop) return stem;
        weights.set(stem, Math.min(HEAVIEST, (weights.get(stem) ?? 0) + weight));
        length++;
        return stem;
      })
    );
    const title = source.title ? text.at(-1)! : [];
    const passages = {
      text,
      title: [title],
      ingredient: source.ingredients.map(stemsOf),
      author: [stemsOf(source.author ?? "")],
      site: [sitesOf(source.url).map(keyOf)],
      link: [linksIn(source.content).map(keyOf)],
    };
    const titleLength = title.filter((stem) => !isStop(stem)).length;
    return { seq: source.seq, passages, weights, length, titleLength, facets: facetsOf(source) };
  }

  /** How often each word that could be completed or misspelt was met. */
  get words(): Map<string, number> {
    const words = new Map<string, number>();
    for (const [word, { uses }] of this.#seen) if (word.length > 1 && !isUnspaced(word)) words.set(word, uses);
    return words;
  }

  #count(word: string): { stem: string; stop: boolean } {
    let seen = this.#seen.get(word);
    if (!seen) {
      const stem = stemOf(word);
      this.#seen.set(word, seen = { stem, stop: isStop(stem), uses: 0 });
    }
    seen.uses++;
    return seen;
  }
}

/** A tag counts for its parents too, as `tag:` finds it under them. */
function facetsOf({ kind, source, language, tags }: Source): string[] {
  const paths = tags.flatMap((tag) => tag.split("/").map((_, depth, steps) => steps.slice(0, depth + 1).join("/")));
  return [
    `type:${kind}`,
    ...source ? [`source:${source}`] : [],
    ...language ? [`lang:${language.toLowerCase().replace(REGION, "")}`] : [],
    ...[...new Set(paths)].sort().map((path) => `tag:${path}`),
  ];
}

/** The `-GB` of `en-GB`, but not the `-c` of `objective-c`. */
const REGION = /(?<=^[a-z]{2,3})-.*/;

function readable(url: string): string {
  const address = url.replace(SCHEME, "");
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}
