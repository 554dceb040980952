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
/** A long text is searched this far past its first hit for a better passage. */
const LOOK_AHEAD = 10_000;
const WHITESPACE = /\s+/g;

/** Finds where texts have a query's words. */
export class Marker {
  readonly #patterns: Pattern[];
  readonly #byLastStem: Map<string, Pattern[]>;
  readonly #open: Pattern[];
  readonly #initials: Set<string>;
  readonly #longest: number;

  constructor(patterns: Pattern[]) {
    this.#patterns = patterns;
    this.#byLastStem = Map.groupBy(patterns, ({ stems }) => stems.at(-1)!);
    this.#open = patterns.filter(({ start }) => start);
    this.#initials = new Set(patterns.flatMap(({ stems }) => stems.map((stem) => stem[0])));
    this.#longest = Math.max(0, ...patterns.map(({ stems }) => stems.length));
  }

  /** The whole text, cut at its hits. */
  segments(text: string): Segment[] {
    return cut(text, [...this.#marks(text)]);
  }

  /** The stretch of the passages that has the most of the query's words. With no hit, the start of the first. */
  snippet(passages: string[]): Segment[] {
    const wanted = new Set(this.#patterns.map(({ group }) => group)).size;
    let best = { text: passages[0] ?? "", marks: [] as Mark[], groups: 0 };
    for (const text of passages) {
      let [marks, giveUpAt]: [Mark[], number] = [[], Infinity];
      for (const mark of this.#marks(text)) {
        giveUpAt = Math.min(giveUpAt, mark.start + LOOK_AHEAD);
        marks = [...marks.filter(({ start }) => mark.end - start <= SNIPPET_LENGTH - LEAD), mark];
        const groups = new Set(marks.map(({ group }) => group)).size;
        if (groups > best.groups) best = { text, marks, groups };
        if (groups === wanted || mark.start > giveUpAt) break;
      }
      if (best.groups === wanted) break;
    }
    return this.segments(excerpt(best.text, best.marks[0]?.start ?? 0));
  }

  *#marks(text: string): Generator<Mark> {
    const recent: Token[] = [];
    // A stem starts as its word does, so most words need no stemming.
    for (const token of tokensOf(text, (word) => this.#initials.has(word[0]) ? stemOf(word) : word)) {
      if (recent.push(token) > this.#longest) recent.shift();
      const ending = this.#byLastStem.get(token.stem) ??
        this.#open.filter(({ start }) => token.word.startsWith(start!));
      for (const { stems, group } of ending) {
        const run = recent.slice(-stems.length);
        if (run.length < stems.length || run.slice(0, -1).some(({ stem }, at) => stem !== stems[at])) continue;
        yield { start: run[0].start, end: token.end, group };
      }
    }
  }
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
