import { DomHandler, Parser } from "htmlparser2";
import { selectAll as cssSelectAll, selectOne } from "css-select";
import { TascaError } from "../../model/errors.ts";

/** An element has `name`, `attribs`, `children` and `parent`. */
export type Element = Extract<Node, { attribs: unknown }>;
export type Node = DomHandler["root"]["children"][number];

const DEFAULT_DEPTH = 512;
/** Each takes some hundreds of bytes, so a page within its size limit could otherwise need gigabytes. */
const MOST_ELEMENTS = 1_000_000;
const WHITE_SPACE = /\s+/g;
const HEADINGS = new Set(["h1", "h2", "h3", "h4", "h5", "h6"]);
const NOT_TEXT = new Set(["script", "style", "template", "svg", "title"]);

/** Elements that a browser starts on a new line. */
export const BLOCKS: ReadonlySet<string> = new Set(
  `address article aside blockquote body caption center dd details dialog div dl dt fieldset figcaption figure footer
  form h1 h2 h3 h4 h5 h6 header hgroup hr html legend li main menu nav ol p pre section summary table tbody td tfoot th
  thead tr ul`.split(WHITE_SPACE),
);

/** Builds the tree without comments, and refuses to go too deep. */
class PageHandler extends DomHandler {
  /** Whether the parser took tags for character data. */
  sawCdata = false;
  #elements = 0;

  constructor(private readonly maxDepth: number) {
    super();
  }

  override oncomment(data: string): void {
    this.sawCdata ||= data.startsWith("[CDATA[") && data.includes(">");
  }

  override onopentag(name: string, attributes: Record<string, string>): void {
    // The stack also holds the document and the element that `parseHtml` puts round it.
    if (this.tagStack.length > this.maxDepth + 1) {
      throw new TascaError(
        "too_large",
        `The page nests its elements more than ${this.maxDepth} deep. Raise limits.nesting_depth to read it.`,
      );
    }
    if (++this.#elements > MOST_ELEMENTS) {
      throw new TascaError("too_large", "The page has more than a million elements, which is too many to read.");
    }
    super.onopentag(name, attributes);
  }
}

/** A page or a fragment, inside one element. Throws `too_large` when it nests deeper than `maxDepth`. */
export function parseHtml(html: string, maxDepth: number = DEFAULT_DEPTH): Element {
  const handler = new PageHandler(maxDepth);
  handler.onopentag("html", {});
  new Parser(handler).end(html);
  // A browser ends a stray `<![CDATA[` at the next `>`. The parser would swallow the page up to `]]>`.
  if (handler.sawCdata && html.includes("<![CDATA[")) {
    return parseHtml(html.replaceAll("<![CDATA[", "<!CDATA"), maxDepth);
  }
  return handler.root.children[0] as Element;
}

/** The first element under `root` that matches a CSS selector. */
export function select(root: Element, selector: string): Element | null {
  return selectOne<Node, Element>(selector, root);
}

export function selectAll(root: Element, selector: string): Element[] {
  return cssSelectAll<Node, Element>(selector, root);
}

export function isElement(node: Node): node is Element {
  return "attribs" in node;
}

export function childElements(element: Element): Element[] {
  return element.children.filter(isElement);
}

export function parentOf(node: Node): Element | null {
  return node.parent && isElement(node.parent) ? node.parent : null;
}

/** The element itself or the nearest one round it that passes `test`. */
export function closest(element: Element, test: (element: Element) => boolean): Element | null {
  let current: Element | null = element;
  while (current && !test(current)) current = parentOf(current);
  return current;
}

/** Every element under `root` that passes `test`, in document order. Several times faster than a selector. */
export function findAll(root: Element, test: (element: Element) => boolean, found: Element[] = []): Element[] {
  for (const child of root.children) {
    if (!isElement(child)) continue;
    if (test(child)) found.push(child);
    findAll(child, test, found);
  }
  return found;
}

/** Takes out everything under `root` that passes `test`. A removed element's contents are not tested. */
export function removeAll(root: Element, test: (element: Element) => boolean): void {
  root.children = root.children.filter((child) => !isElement(child) || !test(child));
  root.children.forEach((child, index, siblings) => {
    child.prev = siblings[index - 1] ?? null;
    child.next = siblings[index + 1] ?? null;
    if (isElement(child)) removeAll(child, test);
  });
}

/** A new element, for putting parts of a page together in another order. */
export function createElement(name: string, children: (Node | string)[]): Element {
  const handler = new DomHandler();
  handler.onopentag(name, {});
  const element = handler.root.children[0] as Element;
  for (const child of children) {
    element.children.push(Object.assign(typeof child === "string" ? textNode(child) : child, { parent: element }));
  }
  return element;
}

function textNode(text: string): Node {
  const handler = new DomHandler();
  handler.ontext(text);
  return handler.root.children[0];
}

export function isHeading({ name }: Element): boolean {
  return HEADINGS.has(name);
}

/** The text as it was written, with a line break for each `br` and block. This is also how to read a script. */
export function rawTextOf(node: Node): string {
  if (node.nodeType === 3) return node.data;
  if (!isElement(node)) return "";
  if (node.name === "br") return "\n";
  let text = "";
  for (const child of node.children) {
    if (!isElement(child)) text += rawTextOf(child);
    else if (BLOCKS.has(child.name)) text += `\n${rawTextOf(child)}\n`;
    else if (!NOT_TEXT.has(child.name)) text += rawTextOf(child);
  }
  return text;
}

/** The words of a node on one line. Empty for a missing node. */
export function textOf(node: Node | null | undefined): string {
  return node ? oneLine(rawTextOf(node)) : "";
}

export function oneLine(text: string): string {
  return text.replace(WHITE_SPACE, " ").trim();
}

/** An `http` or `https` address made absolute, or null for anything else. */
export function absoluteUrl(address: string | null | undefined, baseUrl: string | URL): string | null {
  const url = address?.trim() ? URL.parse(address, baseUrl) : null;
  return url?.protocol === "https:" || url?.protocol === "http:" ? url.href : null;
}
