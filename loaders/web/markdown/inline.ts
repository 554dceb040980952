import {
  absoluteUrl,
  BLOCKS,
  type Element,
  findAll,
  isElement,
  type Node,
  oneLine,
  rawTextOf,
  textOf,
} from "../dom.ts";
import { codeSpan } from "./code.ts";
import { escapeTarget, escapeText } from "./escape.ts";
import { imageUrl } from "./images.ts";

/** Elements whose contents are not shown as text. */
export const UNSHOWN: ReadonlySet<string> = new Set(
  "script style template svg title select textarea canvas rp rt datalist".split(" "),
);
const EMPHASIS = new Map(Object.entries({ b: "**", strong: "**", i: "*", em: "*", del: "~~", s: "~~", strike: "~~" }));
const CODE = new Set(["code", "kbd", "samp", "tt", "pre"]);
/** Side by side, these would turn a link into a picture, or two pieces of code into one. */
const FUSING_MARKS = new Set(["![", "``"]);
const SPACES = /\s{2,}|[^\S ]/g;
const INVISIBLE = /[\u00ad\u200b\ufeff\p{Cc}]/gu;
const WORD_CHARACTER = /[\p{L}\p{N}]/u;
const EMOJI = /^\p{Extended_Pictographic}.{0,10}$/u;
const LABEL_SEAM = /(?:[\p{Ll}\d.!?:)%]|\p{Lu}{2})\n[\p{Lu}$€£]|\p{Ll}\n\d/u;
const WORD_SEAM = /\p{Ll}{3}\n\p{Lu}\p{Ll}/u;
const EXPONENT = /^[-−]?\d/;
const ALT_MARKUP = /[[\]\\]/g;

/** Nodes as markdown for one paragraph. A `\n` stands for a line break. `open` holds the marks already in force. */
export function inlineOf(nodes: Node[], baseUrl: string | URL, open: string[] = []): string {
  const parts: string[] = [];
  let previous: Node | undefined;
  for (const node of nodes) {
    let part = node.nodeType === 3 ? escapeText(node.data.replace(SPACES, " ").replace(INVISIBLE, "")) : "";
    if (isElement(node)) part = inlineElement(node, baseUrl, open);
    if (!part) continue;
    const before = parts.at(-1) ?? "";
    const mark = markOf(node);
    if (mark && mark === markOf(previous) && before.endsWith(mark) && part.startsWith(mark)) {
      // `**a****b**` does not parse, so neighbours with one emphasis are joined.
      part = parts.pop()!.slice(0, -mark.length) + part.slice(mark.length);
    } else if (mark && !open.includes(mark) && failsToParse(mark, part, before, node.next)) {
      part = inlineOf([node], baseUrl, [...open, mark]);
    } else if (FUSING_MARKS.has(before.slice(-1) + part[0]) || areSeparateLabels(previous, node)) parts.push(" ");
    parts.push(part);
    previous = node;
  }
  return parts.join("");
}

function markOf(node: Node | undefined): string | undefined {
  return node && isElement(node) ? EMPHASIS.get(node.name) : undefined;
}

/** A style sheet sets `<span>New</span><span>Mugs</span>` apart, but `<span>M</span><span>ugs</span>` is one word. */
function areSeparateLabels(left: Node | undefined, right: Node): boolean {
  if (!left || !isElement(right) || right.name === "sup" || right.name === "sub") return false;
  if (!isElement(left)) {
    return right.name === "span" && WORD_SEAM.test(`${rawTextOf(left).slice(-3)}\n${rawTextOf(right).slice(0, 2)}`);
  }
  if (left.name === "a" && right.name === "a") return left.attribs.href !== right.attribs.href;
  return LABEL_SEAM.test(`${rawTextOf(left).slice(-2)}\n${rawTextOf(right)[0] ?? ""}`);
}

/** Where a link leads. Links within the page are left out, since their anchors do not survive. */
export function linkTarget({ attribs: { href } }: Element, baseUrl: string | URL): string | null {
  if (!href || href.startsWith("#")) return null;
  const url = href.startsWith("mailto:") ? href : absoluteUrl(href, baseUrl);
  return url && escapeTarget(url);
}

function inlineElement(element: Element, baseUrl: string | URL, open: string[]): string {
  const { name, children } = element;
  if (UNSHOWN.has(name)) return "";
  if (name === "br") return "\n";
  if (name === "img") return image(element, baseUrl);
  if (name === "math") return formula(element);
  if (name === "input") return element.attribs.type === "checkbox" && "checked" in element.attribs ? "☑ " : "";
  if (name === "iframe" || name === "video" || name === "audio") return "";
  if (CODE.has(name)) {
    const code = textOf(element);
    return code && codeSpan(code);
  }
  const target = name === "a" && !open.includes("[") ? linkTarget(element, baseUrl) : null;
  if (target) return enclose(inlineOf(children, baseUrl, [...open, "["]), "[", `](${target})`);
  const mark = EMPHASIS.get(name);
  if (mark && !open.includes(mark)) return enclose(inlineOf(children, baseUrl, [...open, mark]), mark, mark);
  const inner = inlineOf(children, baseUrl, open);
  if (name === "sup" && EXPONENT.test(inner)) return `^${inner}`;
  return BLOCKS.has(name) ? `\n${inner}\n` : inner;
}

/** Marks must touch the words that they enclose, and cannot span lines. */
function enclose(inner: string, before: string, after: string): string {
  return inner.split("\n").map((line) => {
    const words = line.trim();
    if (!words || (before !== "[" && !WORD_CHARACTER.test(words))) return line;
    return `${line.startsWith(" ") ? " " : ""}${before}${words}${after}${line.endsWith(" ") ? " " : ""}`;
  }).join("\n");
}

/** A mark between punctuation and a letter, as in `**Note:**text`, would be shown as asterisks. */
function failsToParse(mark: string, part: string, before: string, next: Node | null): boolean {
  const isWord = (character: string | undefined): boolean => WORD_CHARACTER.test(character ?? "");
  if (part.endsWith(mark) && !isWord(part.at(-mark.length - 1)) && next?.nodeType === 3 && isWord(next.data[0])) {
    return true;
  }
  return part.startsWith(mark) && !isWord(part[mark.length]) && isWord(before.at(-1));
}

function image(element: Element, baseUrl: string | URL): string {
  const alt = oneLine(element.attribs.alt ?? "");
  if (EMOJI.test(alt)) return alt;
  const url = imageUrl(element, baseUrl);
  return url ? `![${alt.replace(ALT_MARKUP, "")}](${escapeTarget(url)})` : "";
}

function formula(math: Element): string {
  const [annotation] = findAll(math, ({ attribs }) => attribs.encoding === "application/x-tex");
  const tex = math.attribs.alttext ?? textOf(annotation);
  return tex ? codeSpan(oneLine(tex)) : escapeText(textOf(math));
}
