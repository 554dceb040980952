import type { Segment } from "../../../model/search.ts";
import { isUnspaced, stemOf, type Token, tokensOf } from "./tokens.ts";

/** Stems in a row that count as a hit. Patterns with one `group` are readings of the same typed word. */
export interface Pattern {
  stems: string[];
  group: number;
  /** The last word may be any that starts so. */
  start?: string;
}

interface Mark {
  start: number;
  end: number;
  group: number;
}

const SNIPPET_LENGTH = 200;
const LEAD = 50;
/** This much of a text is read word by word. In the rest, only the surroundings of a few likely spots are. */
const READ_WHOLE = 8000;
const SPOTS_PER_PATTERN = 20;
const MOST_LIKENESSES = 12;
const LATIN_LETTER = /[a-z]/g;
const ENDING_THAT_STEMMING_CHANGES = /(?<=[a-z]{2})[ie]$/;
const WHITESPACE = /\s+/g;

/** Finds where texts have a query's words. */
export class Marker {
  readonly #patterns: Pattern[];
  readonly #byLastStem: Map<string, Pattern[]>;
  readonly #open: Pattern[];
  readonly #initials: Set<string>;
  readonly #stems = new Map<string, string>();
  #likenesses?: RegExp[];

  constructor(patterns: Pattern[]) {
    this.#patterns = patterns;
    this.#byLastStem = Map.groupBy(patterns, ({ stems }) => stems.at(-1)!);
    this.#open = patterns.filter(({ start }) => start);
    this.#initials = new Set(patterns.flatMap(({ stems }) => stems.map((stem) => stem[0])));
  }

  /** The whole text, cut at its hits. */
  segments(text: string): Segment[] {
    return cut(text, [...this.#marks(text)]);
  }

  /** The stretch of the passages that has the most of the query's words. With no hit, the start of the first. */
  snippet(passages: string[]): Segment[] {
    const wanted = new Set(this.#patterns.map(({ group }) => group)).size;
    let best = { text: passages[0] ?? "", position: 0, groups: 0 };
    for (const { text, from, to } of this.#stretches(passages)) {
      let marks: Mark[] = [];
      for (const mark of this.#marks(text.slice(from, to))) {
        marks = [...marks.filter(({ start }) => mark.end - start <= SNIPPET_LENGTH - LEAD), mark];
        const groups = new Set(marks.map(({ group }) => group)).size;
        if (groups > best.groups) best = { text, position: from + marks[0].start, groups };
        if (groups === wanted) break;
      }
      if (best.groups === wanted) break;
    }
    return this.segments(excerpt(best.text, best.position));
  }

  *#stretches(passages: string[]): Generator<{ text: string; from: number; to: number }> {
    for (const text of passages) {
      yield { text, from: 0, to: READ_WHOLE };
      if (text.length <= READ_WHOLE) continue;
      for (const likeness of this.#likenesses ??= this.#patterns.slice(0, MOST_LIKENESSES).map(likenessOf)) {
        likeness.lastIndex = READ_WHOLE - SNIPPET_LENGTH;
        for (const { index } of text.matchAll(likeness).take(SPOTS_PER_PATTERN)) {
          yield { text, from: index - SNIPPET_LENGTH, to: index + SNIPPET_LENGTH };
        }
      }
    }
  }

  /** A stem starts as its word does, so most words need no stemming. */
  readonly #stemOf = (word: string): string => {
    if (!this.#initials.has(word[0])) return word;
    if (!this.#stems.has(word)) this.#stems.set(word, stemOf(word));
    return this.#stems.get(word)!;
  };

  *#marks(text: string): Generator<Mark> {
    const tokens: Token[] = [];
    for (const token of tokensOf(text, this.#stemOf)) {
      tokens.push(token);
      const ending = this.#byLastStem.get(token.stem) ??
        this.#open.filter(({ start }) => token.word.startsWith(start!));
      for (const { stems, group } of ending) {
        const run = tokens.slice(-stems.length);
        if (run.length < stems.length || run.slice(0, -1).some(({ stem }, at) => stem !== stems[at])) continue;
        yield { start: run[0].start, end: token.end, group };
      }
    }
  }
}

/** Roughly how a pattern is written: its longest stem with any accents, or a few characters of an unspaced script. */
function likenessOf({ stems, start }: Pattern): RegExp {
  const longest = start ?? stems.reduce((a, b) => b.length > a.length ? b : a);
  const written = stems.every(isUnspaced)
    ? stems.slice(0, 8).join("")
    : longest.replace(ENDING_THAT_STEMMING_CHANGES, "");
  const source = written.replaceAll("+", "\\+").replace(LATIN_LETTER, "[$&À-ɏ]");
  return new RegExp(isUnspaced(written) ? source : `(?<![a-z])${source}`, "gi");
}

/** About a snippet's length of text around `position`, on one line, cut between words. */
function excerpt(text: string, position: number): string {
  const from = Math.max(0, Math.min(position - LEAD, text.length - SNIPPET_LENGTH));
  const start = from && edge(text, from, 1, position);
  const end = start + SNIPPET_LENGTH >= text.length
    ? text.length
    : edge(text, start + SNIPPET_LENGTH, -1, position + LEAD);
  const line = text.slice(start, end).replace(WHITESPACE, " ").trim().toWellFormed();
  return `${start ? "…" : ""}${line}${end < text.length ? "…" : ""}`;
}

/** The nearest place to cut, going by `step` from `position` but not to `bound`. */
function edge(text: string, position: number, step: 1 | -1, bound: number): number {
  for (let at = position; (bound - at) * step >= 0; at += step) {
    if (text[at - 1] <= " " || isUnspaced(text[at])) return at;
  }
  return position;
}

function cut(text: string, marks: Mark[]): Segment[] {
  const segments: Segment[] = [];
  let done = 0;
  const add = (end: number, match: boolean): void => {
    if (end <= done) return;
    const last = segments.at(-1);
    if (last?.match === match) last.text += text.slice(done, end);
    else segments.push({ text: text.slice(done, end), match });
    done = end;
  };
  for (const { start, end } of marks.sort((a, b) => a.start - b.start)) {
    add(start, false);
    add(end, true);
  }
  add(text.length, false);
  return segments;
}
