import { Tokenizer, type TokenizerCallbacks } from "htmlparser2";
import { tooDeep } from "../json_pieces.ts";
import type { Bookmark, BookmarkFile } from "./bookmark.ts";
import { folderOrState } from "./states.ts";
import { isYes, namesOf, textOf, textsOf } from "./values.ts";

const NETSCAPE = /<!DOCTYPE\s{1,9}NETSCAPE-Bookmark|<DT>\s{0,99}<(A|H3)[\s>]|\sADD_DATE=/i;
const POCKET = /<title>\s{0,99}Pocket Export|\stime_added=/i;
const INSTAPAPER = /<title>\s{0,99}Instapaper/i;
const PINBOARD = /<posts[\s>]/;
const SPACE = /\s+/g;
const LINKDING_NOTES = /\[\/?linkding-notes\]/;
const LINKDING_ARCHIVED = /^linkding:(bookmarks\.)?archived$/;
const PART_ENDS = new Set(["a", "dt", "dd", "dl", "h1", "h3", "li", "hr", "ul", "ol", "script", "style", "blockquote"]);

type Attributes = Record<string, string | undefined>;

/** Browsers' bookmark files, and the lists under headings that Pocket and Instapaper write. */
export function readMarkup(name: string, text: string, deepest: number): BookmarkFile | null {
  const start = text.slice(0, 20_000);
  const source = ([
    ["netscape-html", NETSCAPE],
    ["pocket-html", POCKET],
    ["instapaper-html", INSTAPAPER],
    ["pinboard-xml", PINBOARD],
  ] as const).find(([, sign]) => sign.test(start))?.[0];
  if (!source) return null;
  const outline = new Outline(source !== "netscape-html", () => {
    if (outline.depth > deepest) throw tooDeep(name, deepest);
  });
  walkTags(text, outline);
  const cut = source === "netscape-html" && outline.depth > 0;
  return {
    source,
    entries: outline.entries,
    warnings: cut ? [`${name} ends inside a list, so it may be cut short.`] : [],
  };
}

/** Follows the tags as they come. These files leave most elements unclosed, so a tree of them would mislead. */
class Outline {
  readonly entries: Bookmark[] = [];
  /** The folder path of each open list. */
  readonly #lists: string[][] = [];
  #heading?: string;
  #section: Bookmark = {};
  /** The link that a description would belong to. */
  #last?: Bookmark;
  #text = "";
  /** Takes the text that is being gathered, once it ends. */
  #take?: (text: string) => void;

  constructor(private readonly hasSections: boolean, private readonly checkDepth: () => void) {}

  get depth(): number {
    return this.#lists.length;
  }

  open(tag: string, attributes: Attributes): void {
    const last = this.#last;
    if (tag === "br") return this.text("\n");
    // A link inside a description is part of the description.
    if (tag === "a" && last && this.#take) return;
    if (PART_ENDS.has(tag)) this.flush();
    if (tag === "a" && attributes.href !== undefined) this.#link(attributes);
    else if (tag === "post") this.entries.push(pinboardPost(attributes));
    else if (tag === "h1" && this.hasSections) this.#take = (text) => this.#section = folderOrState(oneLine(text));
    else if (tag === "h3") [this.#last, this.#take] = [undefined, (text) => this.#heading = oneLine(text)];
    else if (tag === "dt" || tag === "li") this.#last = this.#heading = undefined;
    else if (tag === "dd" && last) this.#take = (text) => describe(last, text);
    else if (tag === "blockquote" && last) {
      this.#take = (text) => (last.highlights ??= []).push({ text: text.trim(), color: attributes.color });
    } else if (tag === "dl") {
      this.#lists.push([...this.#lists.at(-1) ?? [], ...textsOf(this.#heading)]);
      this.#last = this.#heading = undefined;
      this.checkDepth();
    }
  }

  close(tag: string): void {
    if (PART_ENDS.has(tag) && !(tag === "a" && this.#last)) this.flush();
    if (tag === "dl") [this.#last, this.#heading] = [undefined, void this.#lists.pop()];
  }

  text(text: string): void {
    if (this.#take) this.#text += text;
  }

  flush(): void {
    this.#take?.(this.#text);
    [this.#take, this.#text] = [undefined, ""];
  }

  #link(attributes: Attributes): void {
    const tags = namesOf(attributes.tags ?? attributes.tag);
    const entry: Bookmark = {
      url: textOf(attributes.href),
      ownTitle: !this.hasSections,
      added: textOf(attributes.add_date ?? attributes.time_added),
      tags: tags.filter((tag) => !LINKDING_ARCHIVED.test(tag)),
      folders: this.#lists.slice(-1),
      read: attributes.toread === "0",
      archived: tags.some((tag) => LINKDING_ARCHIVED.test(tag)) || isYes(attributes["data-archived"]),
      favorite: isYes(attributes["data-important"]),
      ...this.#section,
    };
    this.entries.push(entry);
    this.#last = undefined;
    this.#take = (text) => {
      entry.title = oneLine(text);
      this.#last = entry;
    };
  }
}

function describe(entry: Bookmark, text: string): void {
  const [first, own] = text.replaceAll("\r\n", "\n").split(LINKDING_NOTES);
  if (own !== undefined) entry.description = textOf(first);
  entry.notes = [...entry.notes ?? [], ...textsOf(own ?? first)];
}

function pinboardPost({ href, description, extended, tag, time, toread }: Attributes): Bookmark {
  const facts = { url: textOf(href), title: description, added: textOf(time), read: toread === "no" };
  return { ...facts, ownTitle: true, notes: textsOf(extended), tags: namesOf(tag, " ") };
}

function oneLine(text: string): string {
  return text.replace(SPACE, " ").trim();
}

/** The tokenizer alone keeps no stack of open elements, which in these files would grow with every bookmark. */
function walkTags(html: string, outline: Outline): void {
  let [tag, key, value] = ["", "", ""];
  let attributes: Attributes = {};
  const nameAt = (start: number, end: number): string => html.slice(start, end).toLowerCase();
  const opened = (): void => outline.open(tag, attributes);
  const ignore = (): void => {};
  const callbacks: TokenizerCallbacks = {
    onopentagname: (start, end) => void ([tag, attributes] = [nameAt(start, end), {}]),
    onattribname: (start, end) => void ([key, value] = [nameAt(start, end), ""]),
    onattribdata: (start, end) => void (value += html.slice(start, end)),
    onattribentity: (code) => void (value += String.fromCodePoint(code)),
    onattribend: () => void (attributes[key] ??= value),
    onopentagend: opened,
    onselfclosingtag: opened,
    onclosetag: (start, end) => outline.close(nameAt(start, end)),
    ontext: (start, end) => outline.text(html.slice(start, end)),
    ontextentity: (code) => outline.text(String.fromCodePoint(code)),
    onend: () => outline.flush(),
    oncdata: ignore,
    oncomment: ignore,
    ondeclaration: ignore,
    onprocessinginstruction: ignore,
  };
  const tokenizer = new Tokenizer({}, callbacks);
  tokenizer.write(html);
  tokenizer.end();
}
