import { ElementType, parseDocument } from "htmlparser2";

type Node = ReturnType<typeof parseDocument>["children"][number];
export type Element = Extract<Node, { attribs: unknown }>;

/** A file may bind a namespace to any prefix. These are the ones that we call them by. */
const PREFIXES: Record<string, string> = {
  "www.w3.org/2005/atom": "atom",
  "purl.org/atom/ns": "atom",
  "purl.org/dc/elements/1.1": "dc",
  "purl.org/dc/terms": "dc",
  "purl.org/rss/1.0/modules/content": "content",
  "purl.org/rss/1.0": "",
  "search.yahoo.com/mrss": "media",
  "www.itunes.com/dtds/podcast-1.0.dtd": "itunes",
  "www.w3.org/1999/02/22-rdf-syntax-ns": "rdf",
};
/** The `<` of "I <3 tea" would open a tag that swallows the next one. */
const CDATA_OR_BARE_BRACKET = /<!\[CDATA\[[^]*?(?:\]\]>|$)|<(?![\p{L}_/!?])/gu;
const NAMESPACE_TRIM = /^https?:\/\/|[/#]$/g;

/**
 * Reads XML as it is found, not as it should be: a bare `&`, an HTML entity, an unclosed tag or a warning above the
 * root makes a strict parser refuse a whole feed.
 */
export class Xml {
  readonly #source: string;
  readonly #top: Node[];

  constructor(source: string) {
    this.#source = source.replace(CDATA_OR_BARE_BRACKET, (found) => found === "<" ? "&lt;" : found);
    this.#top = parseDocument(this.#source, { xmlMode: true, withStartIndices: true, withEndIndices: true }).children;
  }

  /** The first element with one of these names, whatever its prefix or case and whatever was printed before it. */
  root(...names: string[]): Element | undefined {
    for (let level = this.#top.filter(isElement); level.length > 0;) {
      const found = level.find((element) => names.includes(localName(element)));
      if (found) return found;
      level = level.filter((element) => localName(element) !== "html").flatMap(elementsIn);
    }
  }

  /** What an element holds, as HTML: its text, or its source where markup was written into it unescaped. */
  html(element: Element | undefined): string {
    if (!element?.children.some(isElement)) return textIn(element);
    const source = element.children.map((node) =>
      node.type === ElementType.CDATA ? textIn(node) : this.#source.slice(node.startIndex!, node.endIndex! + 1)
    ).join("");
    // An unclosed `<br>` runs to the end of the element's own closing tag.
    return source.replace(`</${element.name}>`, "").trim();
  }
}

function isElement(node: Node): node is Element {
  return "attribs" in node;
}

export function elementsIn(parent: Element): Element[] {
  return parent.children.filter(isElement);
}

export function localName({ name }: Element): string {
  return name.slice(name.indexOf(":") + 1).toLowerCase();
}

/** An element's name in lower case, with the usual prefix of its namespace. A name with no prefix is left bare. */
function usualName(element: Element): string {
  const cut = element.name.indexOf(":");
  const prefix = element.name.slice(0, Math.max(cut, 0));
  const bound = cut < 0 ? undefined : inherited(element, `xmlns:${prefix}`).at(-1);
  const usual = PREFIXES[bound?.toLowerCase().replace(NAMESPACE_TRIM, "") ?? ""] ?? prefix.toLowerCase();
  return usual ? `${usual}:${localName(element)}` : localName(element);
}

/** Finds an element's children by name. Several names are in order of preference. */
export interface Fields {
  all(...names: string[]): Element[];
  /** The first text that is not empty. */
  text(...names: string[]): string;
}

/** `own` is the prefix of the format's own names, which are asked for without it. */
export function fieldsOf(parent: Element | undefined, own?: string): Fields {
  const byName = Map.groupBy(parent ? elementsIn(parent) : [], (child) => {
    const name = usualName(child);
    return own && name.startsWith(`${own}:`) ? localName(child) : name;
  });
  const all = (...names: string[]): Element[] => names.flatMap((name) => byName.get(name) ?? []);
  return { all, text: (...names) => all(...names).map(textIn).find(Boolean) ?? "" };
}

export function textIn(node: Node | undefined): string {
  const whole = (part: Node): string =>
    part.type === ElementType.Text ? part.data : "children" in part ? part.children.map(whole).join("") : "";
  return node ? whole(node).trim() : "";
}

/** An attribute, whatever its case. */
export function attribute(element: Element | undefined, name: string): string {
  return Object.entries(element?.attribs ?? {}).find(([key]) => key.toLowerCase() === name)?.[1].trim() ?? "";
}

/** An attribute's values on an element and those above it, outermost first. */
export function inherited(element: Element, name: string): string[] {
  const values: string[] = [];
  for (let node: Node | null = element; node && isElement(node); node = node.parent) {
    if (name in node.attribs) values.unshift(node.attribs[name]);
  }
  return values;
}
