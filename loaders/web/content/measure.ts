import { BLOCKS, type Element, isElement, isHeading, parentOf } from "../dom.ts";

/** How much an element holds, in characters. */
export interface Size {
  text: number;
  /** The part of `text` that is inside links. */
  links: number;
  /** The part that is in sentences, code or table cells. */
  prose: number;
  /** A cost for lines that are links or stray labels. */
  noise: number;
  /** The most prose that runs on anywhere inside as neighbouring paragraphs, not cut up into cards or sections. */
  flow: number;
}

export type Sizes = (element: Element) => Size;

interface Tally extends Size {
  /** Text that no block has claimed yet, and the part of it inside links. */
  line: number;
  lineLinks: number;
  /** The prose in the element's own paragraphs. */
  paragraphs: number;
}

const EMPTY: Size = { text: 0, links: 0, prose: 0, noise: 0, flow: 0 };
const WIDE_CHARACTERS = /[\u3040-\u9fff\uac00-\ud7af]/;
const SPACE_RUNS = /\s{2,}/g;
const WRITTEN = new Set(["p", "li", "dd", "dt", "td", "th", "blockquote", "h2", "h3", "h4", "h5", "h6"]);
const SENTENCE_LENGTH = 70;
const LINE_COST = 10;

/** Measures every element under `root` in one pass. The sizes go stale when elements are removed. */
export function measure(root: Element): Sizes {
  const sizes = new Map<Element, Size>();

  function visit(element: Element, inLink: boolean): Tally {
    const tally: Tally = { text: 0, links: 0, prose: 0, noise: 0, flow: 0, line: 0, lineLinks: 0, paragraphs: 0 };
    const linked = inLink || (element.name === "a" && leadsAway(element));
    for (const child of element.children) {
      if (child.nodeType === 3) {
        const length = lengthOf(child.data);
        tally.text += length;
        tally.line += length;
        tally.links += linked ? length : 0;
        tally.lineLinks += linked ? length : 0;
      } else if (isElement(child)) {
        const inner = visit(child, linked);
        tally.text += inner.text;
        tally.links += inner.links;
        tally.prose += inner.prose;
        tally.noise += inner.noise;
        tally.flow = Math.max(tally.flow, inner.flow);
        // Some sites wrap each paragraph in an element of its own.
        if (inner.paragraphs === inner.text && child.name !== "li") tally.paragraphs += inner.paragraphs;
        tally.line += inner.line;
        tally.lineLinks += inner.lineLinks;
      }
    }
    if (element.name === "pre") Object.assign(tally, { prose: tally.text, noise: 0, line: 0, lineLinks: 0 });
    else if (tally.line && BLOCKS.has(element.name)) endLine(tally, element.name);
    tally.flow = Math.max(tally.flow, tally.paragraphs);
    sizes.set(element, tally);
    return tally;
  }

  visit(root, false);
  return (element) => sizes.get(element) ?? EMPTY;
}

/** A heading that links to itself is not a link to somewhere else. */
function leadsAway(link: Element): boolean {
  const { href } = link.attribs;
  return href !== undefined && !(href.startsWith("#") && isHeading(parentOf(link)!));
}

function endLine(tally: Tally, name: string): void {
  const { line, lineLinks } = tally;
  const own = line - lineLinks;
  if (own < line * 0.3 && own < SENTENCE_LENGTH) tally.noise += line + LINE_COST;
  else if (line >= SENTENCE_LENGTH) {
    tally.prose += line;
    tally.paragraphs += line;
  } else if (WRITTEN.has(name)) tally.prose += own / 2;
  else tally.noise += LINE_COST;
  tally.line = tally.lineLinks = 0;
}

/** A Chinese, Japanese or Korean character says about as much as two Latin ones. */
function lengthOf(text: string): number {
  const trimmed = text.trim();
  return trimmed && WIDE_CHARACTERS.test(trimmed) ? trimmed.length * 2 : trimmed.replace(SPACE_RUNS, " ").length;
}
