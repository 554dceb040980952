import type { Span } from "../../model/reader.ts";

// This works on HTML that the views and the sanitiser made. In that, every `<` and `>` belongs to a tag.

const TAG = /(<[^>]*>)/;
const ENTITIES: Record<string, string> = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"', "&#39;": "'" };
const ENTITY = /&(?:amp|lt|gt|quot|#39);/g;
const SPECIAL = /[&<>"]/g;

export interface Mark extends Span {
  attributes: Record<string, string>;
  /** A mark that crosses elements is made of several pieces. Only the first gets this. */
  id?: string;
}

/** The text of the HTML, as a browser's `textContent` gives it. */
export function textOf(html: string): string {
  return html.split(TAG).map((piece, at) => at % 2 ? "" : decoded(piece)).join("");
}

/** The HTML with a `mark` round each given stretch of its text. Marks may overlap and may cross elements. */
export function withMarks(html: string, marks: Mark[]): string {
  if (marks.length === 0) return html;
  const ahead = marks.toSorted((a, b) => b.start - a.start);
  const begun = new Set<Mark>();
  let [open, offset]: [Mark[], number] = [[], 0];
  const wrap = (inner: string, mark: Mark): string => {
    const attributes = { ...mark.id && !begun.has(mark) && { id: mark.id }, ...mark.attributes };
    begun.add(mark);
    const written = Object.entries(attributes).map(([name, value]) => ` ${name}="${encoded(value)}"`);
    return `<mark${written.join("")}>${inner}</mark>`;
  };
  return html.split(TAG).map((piece, at) => {
    if (at % 2) return piece;
    const [text, from] = [decoded(piece), offset];
    // The line breaks between blocks stand where no `mark` may, such as directly in a table.
    const between = !text.trim() && text.includes("\n");
    let result = "";
    while (offset < from + text.length) {
      while ((ahead.at(-1)?.start ?? Infinity) <= offset) open.push(ahead.pop()!);
      open = open.filter(({ end }) => end > offset);
      const until = Math.min(from + text.length, ahead.at(-1)?.start ?? Infinity, ...open.map(({ end }) => end));
      result += (between ? [] : open).reduceRight(wrap, encoded(text.slice(offset - from, until - from)));
      offset = until;
    }
    return result;
  }).join("");
}

function decoded(html: string): string {
  return html.replace(ENTITY, (entity) => ENTITIES[entity]);
}

function encoded(text: string): string {
  return text.replace(SPECIAL, (character) => `&#${character.charCodeAt(0)};`);
}
