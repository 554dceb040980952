import { BLOCKS, childElements, type Element, isElement, type Node, parentOf } from "../dom.ts";

const LANGUAGE_CLASS = /(?:^|\s)(?:language-|lang-|highlight-(?:source-|text-)?|brush: ?|sourceCode )([\w+#-]{1,20})/;
const LANGUAGE_NAME = /^[\w+#-]{1,20}$/;
const NO_LANGUAGE = new Set(["none", "default", "plain", "plaintext", "auto", "undefined", "override", "wrapper"]);
const GUTTER_CLASS = /(?:^|\s)(?:linenos?|line-?number|line-numbers-rows|gutter|rouge-gutter|lnt?)(?:\s|$)/;
const LINE_CLASS = /(?:^|\s)(?:line|code-line|token-line)(?:\s|$)/;
const CARRIAGE_RETURN = /\r\n?/g;
const BACKTICKS = /`+/g;
const LEADING_LINE_BREAKS = /^\n+/;

export function codeBlock(pre: Element): string {
  const code = codeText(pre.children).replace(CARRIAGE_RETURN, "\n").replace(LEADING_LINE_BREAKS, "").trimEnd();
  if (!code) return "";
  const fence = "`".repeat(Math.max(3, longestBacktickRun(code) + 1));
  return `${fence}${languageOf(pre)}\n${code}\n${fence}`;
}

export function codeSpan(code: string): string {
  const fence = "`".repeat(longestBacktickRun(code) + 1);
  return fence.length > 1 ? `${fence} ${code} ${fence}` : `${fence}${code}${fence}`;
}

/** The line numbers that a highlighter prints beside code. */
export function isGutter(element: Element): boolean {
  return GUTTER_CLASS.test(element.attribs.class ?? "");
}

function longestBacktickRun(code: string): number {
  return (code.match(BACKTICKS) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}

/** Highlighters often give each line an element, and may or may not write the line break as well. */
function codeText(nodes: Node[]): string {
  let code = "";
  let lineOpen = false;
  for (const node of nodes) {
    let part = node.nodeType === 3 ? node.data : "";
    let isLine = false;
    if (isElement(node) && node.name !== "button" && !isGutter(node)) {
      part = node.name === "br" ? "\n" : codeText(node.children);
      isLine = BLOCKS.has(node.name) || LINE_CLASS.test(node.attribs.class ?? "");
    }
    if (isLine && lineOpen) code += "\n";
    code += part;
    if (part || isLine) lineOpen = isLine && !part.endsWith("\n");
  }
  return code;
}

function languageOf(pre: Element): string {
  const wrapper = parentOf(pre);
  for (const element of [...childElements(pre).slice(0, 2), pre, wrapper, wrapper && parentOf(wrapper)]) {
    if (!element) continue;
    const { attribs } = element;
    const name = attribs["data-language"] ?? attribs["data-lang"] ?? attribs.class?.match(LANGUAGE_CLASS)?.[1] ??
      (element === pre ? attribs.lang : undefined);
    if (name && LANGUAGE_NAME.test(name) && !NO_LANGUAGE.has(name)) return name.toLowerCase();
  }
  return "";
}
