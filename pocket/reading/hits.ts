import type { Span } from "../../model/reader.ts";
import type { Box, Line, Reading } from "../../model/reading.ts";
import { markMatches } from "../search/marks.ts";

/** Where a search's words are in a text. */
export function hitSpans(query: string, text: string): Span[] {
  if (!query.trim()) return [];
  let end = 0;
  return markMatches(query, text).flatMap(({ text, match }) => {
    end += text.length;
    return match ? [{ start: end - text.length, end }] : [];
  });
}

/** Where a search's words are in an image. A phrase may run from one line to the next. */
export function hitBoxes(query: string, { lines, codes }: Reading): Box[] {
  const parts: Pick<Line, "text" | "box">[] = lines.flatMap((line) => line.words ?? [line]);
  const hits = hitSpans(query, parts.map(({ text }) => text).join(" "));
  let next = 0;
  const inText = parts.flatMap(({ text, box }) => {
    const from = next;
    next += text.length + 1;
    // Engines place whole words or lines, so a place within one goes by its share of the characters.
    const x = (offset: number): number => box.x + box.width * Math.min(Math.max((offset - from) / text.length, 0), 1);
    return hits.filter(({ start, end }) => start < from + text.length && end > from)
      .map(({ start, end }) => ({ ...box, x: x(start), width: x(end) - x(start) }));
  });
  return [...inText, ...codes.filter(({ text }) => hitSpans(query, text).length > 0).map(({ box }) => box)];
}
