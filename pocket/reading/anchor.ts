import { distance } from "fastest-levenshtein";
import type { Highlight } from "../../model/organising.ts";
import type { PlacedHighlight, Span } from "../../model/reader.ts";

const SEEN_RUN = /[^\s\u00ad\u200b]+/g;
/** Sites change these when they change their typesetting. */
const PLAIN_FORMS: Record<string, string> = { "‘": "'", "’": "'", "“": '"', "”": '"', "–": "-", "—": "-" };
const TYPESET = new RegExp(`[${Object.keys(PLAIN_FORMS).join("")}]`, "g");
/** A quote shorter than this could be anywhere by chance, so some of what was round it must still be there. */
const TELLING_LENGTH = 24;
const LEAST_CONTEXT = 6;
/** A corrected quote is looked for by this many characters at each end, and may differ by this share. */
const [EDGE, MOST_CHANGED] = [12, 0.2];
const [MOST_REPEATS, MOST_GUESSES] = [5000, 8];

type Quote = Pick<Highlight, "text" | "prefix" | "suffix">;

/** Finds each highlight in `text`. They come back in reading order, with those that are no longer there last. */
export function placeHighlights(text: string, highlights: Highlight[]): PlacedHighlight[] {
  if (highlights.length === 0) return [];
  const { letters, offsets } = squeezed(text);
  const placed = highlights.map((highlight) => {
    const [text, prefix, suffix] = [highlight.text, highlight.prefix, highlight.suffix].map((part) =>
      squeezed(part).letters
    );
    const found = text && (exactly(letters, { text, prefix, suffix }) ?? nearly(letters, { text, prefix, suffix }));
    return { ...highlight, span: found ? { start: offsets[found.start], end: offsets[found.end - 1] + 1 } : null };
  });
  return placed.sort((a, b) => (a.span?.start ?? text.length) - (b.span?.start ?? text.length));
}

/** The text with no spaces, since markup changes those freely, and where each of its letters came from. */
function squeezed(text: string): { letters: string; offsets: Uint32Array } {
  const offsets = new Uint32Array(text.length);
  let letters = "";
  for (const { 0: run, index } of text.matchAll(SEEN_RUN)) {
    for (let at = 0; at < run.length; at++) offsets[letters.length + at] = index + at;
    letters += run;
  }
  return { letters: letters.replace(TYPESET, (mark) => PLAIN_FORMS[mark]), offsets };
}

function exactly(letters: string, quote: Quote): Span | undefined {
  const { text, prefix, suffix } = quote;
  const whole = letters.indexOf(prefix + text + suffix);
  const starts = whole >= 0 ? [whole + prefix.length] : occurrences(letters, text, MOST_REPEATS);
  const [best] = starts.map((start) => ({ start, end: start + text.length }))
    .map((span) => ({ span, context: contextKept(letters, span, quote) }))
    .sort((a, b) => b.context - a.context);
  const needed = text.length >= TELLING_LENGTH ? 0 : Math.min(LEAST_CONTEXT, prefix.length + suffix.length);
  return best && best.context >= needed ? best.span : undefined;
}

/** How many letters either side of `span` are as they were when the highlight was made. */
function contextKept(letters: string, { start, end }: Span, { prefix, suffix }: Quote): number {
  let [before, after] = [0, 0];
  while (before < prefix.length && letters[start - 1 - before] === prefix.at(-1 - before)) before++;
  while (after < suffix.length && letters[end + after] === suffix[after]) after++;
  return before + after;
}

function nearly(letters: string, { text, prefix, suffix }: Quote): Span | undefined {
  if (text.length < TELLING_LENGTH) return undefined;
  const find = (edge: string, shift: number): number[] =>
    edge.length < EDGE ? [] : occurrences(letters, edge, MOST_GUESSES).map((at) => at + shift);
  const starts = new Set([...find(text.slice(0, EDGE), 0), ...find(prefix.slice(-EDGE), EDGE)]);
  const ends = [...new Set([...find(text.slice(-EDGE), EDGE), ...find(suffix.slice(0, EDGE), 0)])];
  const allowed = text.length * MOST_CHANGED;
  return [...starts].flatMap((start) => ends.map((end) => ({ start, end })))
    .filter(({ start, end }) => Math.abs(end - start - text.length) <= allowed).slice(0, MOST_GUESSES)
    .map((span) => ({ span, changes: distance(text, letters.slice(span.start, span.end)) }))
    .filter(({ changes }) => changes <= allowed).sort((a, b) => a.changes - b.changes)[0]?.span;
}

function occurrences(letters: string, part: string, most: number): number[] {
  const found: number[] = [];
  for (let at = letters.indexOf(part); at >= 0 && found.length < most; at = letters.indexOf(part, at + 1)) {
    found.push(at);
  }
  return found;
}
