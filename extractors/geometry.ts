import type { Box, Line } from "../model/reading.ts";

export function right(box: Box): number {
  return box.x + box.width;
}

export function bottom(box: Box): number {
  return box.y + box.height;
}

export function centreX(box: Box): number {
  return box.x + box.width / 2;
}

/** The smallest box around one or more boxes. */
export function union(boxes: Box[]): Box {
  return boxes.reduce((a, b) => {
    const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
    return { x, y, width: Math.max(right(a), right(b)) - x, height: Math.max(bottom(a), bottom(b)) - y };
  });
}

/** The blank height between two boxes. Negative when they overlap. */
function verticalGap(a: Box, b: Box): number {
  return Math.max(a.y, b.y) - Math.min(bottom(a), bottom(b));
}

/** The blank width between two boxes. Negative when one stands over the other. */
export function horizontalGap(a: Box, b: Box): number {
  return Math.max(a.x, b.x) - Math.min(right(a), right(b));
}

export function sameRow(a: Box, b: Box): boolean {
  return -verticalGap(a, b) > 0.5 * Math.min(a.height, b.height);
}

/** Whether `lower` starts under `upper`, at most `reach` line heights away. */
export function isBelow(upper: Box, lower: Box, reach: number): boolean {
  return lower.y > upper.y && !sameRow(upper, lower) && horizontalGap(upper, lower) < 0 &&
    verticalGap(upper, lower) <= reach * Math.min(upper.height, lower.height);
}

/** Whether `lower` is placed as the next line of a paragraph would be: close below, aligned and of like size. */
export function wrapsTo(upper: Box, lower: Box): boolean {
  const [short, tall] = [Math.min(upper.height, lower.height), Math.max(upper.height, lower.height)];
  const aligned = Math.abs(upper.x - lower.x) < 1.5 * tall || Math.abs(centreX(upper) - centreX(lower)) < tall;
  return aligned && tall < 1.4 * short && isBelow(upper, lower, 0.6);
}

/** Groups lines, given in reading order, into runs that are set like one paragraph. A tight list is one run too. */
export function paragraphsOf(lines: Line[]): Line[][] {
  const paragraphs: Line[][] = [];
  for (const line of lines) {
    const open = paragraphs.at(-1);
    if (open && wrapsTo(open.at(-1)!.box, line.box)) open.push(line);
    else paragraphs.push([line]);
  }
  return paragraphs;
}

/** The box of `line.text.slice(start, end)`. Letters within a word are taken to be of one width. */
export function spanBox(line: Line, start: number, end: number): Box {
  const parts: Box[] = [];
  let offset = 0;
  for (const { text, box } of line.words ?? [line]) {
    const [from, to] = [Math.max(start - offset, 0), Math.min(end - offset, text.length)];
    const letter = box.width / text.length;
    if (from < to) {
      parts.push({ ...box, x: Math.round(box.x + from * letter), width: Math.round((to - from) * letter) });
    }
    offset += text.length + 1;
  }
  return parts.length ? union(parts) : line.box;
}

/** The line without its first `count` words, with its box and words kept in step. Null when nothing is left. */
export function dropWords(line: Line, count: number): Line | null {
  const text = line.text.split(" ").slice(count).join(" ");
  if (!text) return null;
  const box = spanBox(line, line.text.length - text.length, line.text.length);
  return { ...line, text, box, ...(line.words && { words: line.words.slice(count) }) };
}

/** How far on in reading order the next line may be, since icons and other columns can come between. */
const LOOK_AHEAD = 4;

/** The line that stands right under each line. */
export function linesBelow(lines: Line[]): Map<Line, Line | undefined> {
  return new Map(lines.map((line, index) => [
    line,
    lines.slice(index + 1, index + 1 + LOOK_AHEAD).find(({ box }) => isBelow(line.box, box, 0.8)),
  ]));
}
