import { BLOCKS, childElements, createElement, type Element, isElement, type Node, oneLine } from "../dom.ts";
import { codeBlock, isGutter } from "./code.ts";
import { escapeLineStarts } from "./escape.ts";
import { inlineOf, linkTarget, UNSHOWN } from "./inline.ts";
import { dataTable } from "./table.ts";

const HEADING = /^h([1-6])$/;
const LIST_START = /^(?:-|\d+\.) /;
const LINKABLE_BLOCK = /^(#{1,6} )?([^\n`|>![-][^\n[]*)$/;

/** Nodes as markdown, one string for each paragraph, heading, list, table, quote or piece of code. */
export function blocksOf(nodes: Node[], baseUrl: string | URL): string[] {
  const blocks: string[] = [];
  let run: Node[] = [];
  const endRun = (): void => {
    if (run.length) { for (const paragraph of paragraphs(inlineOf(run, baseUrl))) blocks.push(paragraph); }
    run = [];
  };
  for (const node of nodes) {
    if (isElement(node) && holdsBlock(node)) {
      endRun();
      for (const block of elementBlocks(node, baseUrl)) if (block) blocks.push(block);
    } else run.push(node);
  }
  endRun();
  return blocks;
}

function holdsBlock(node: Node): boolean {
  return isElement(node) && !UNSHOWN.has(node.name) && (BLOCKS.has(node.name) || node.children.some(holdsBlock));
}

/** One line break stays a line break. Two in a row end the paragraph. */
function paragraphs(inline: string): string[] {
  if (!inline.trim()) return [];
  return inline.split("\n").map(oneLine).join("\n").split("\n\n")
    .map((paragraph) => escapeLineStarts(paragraph.trim()).replaceAll("\n", "  \n"))
    .filter(Boolean);
}

function elementBlocks(element: Element, baseUrl: string | URL): string[] {
  const { name, children } = element;
  const level = name.match(HEADING)?.[1];
  if (level) {
    const heading = oneLine(inlineOf(children, baseUrl, ["**"]));
    return [heading && `${"#".repeat(Number(level))} ${heading}`];
  }
  switch (name) {
    case "pre":
      return [codeBlock(element)];
    case "hr":
      return ["---"];
    case "ul":
    case "ol":
      return [list(element, baseUrl)];
    case "blockquote":
      return [quote(blocksOf(children, baseUrl))];
    case "dt":
    case "summary":
      return paragraphs(inlineOf([Object.assign(createElement("b", []), { children })], baseUrl));
    case "table": {
      const table = dataTable(element, baseUrl);
      if (!table) return blocksOf(children, baseUrl);
      return [...blocksOf(childElements(element).filter(({ name }) => name === "caption"), baseUrl), table];
    }
    case "td":
      return isGutter(element) ? [] : blocksOf(children, baseUrl);
    case "a":
      return linkedCard(blocksOf(children, baseUrl), linkTarget(element, baseUrl));
    default:
      return blocksOf(children, baseUrl);
  }
}

function quote(blocks: string[]): string {
  return blocks.length ? blocks.join("\n\n").split("\n").map((line) => line ? `> ${line}` : ">").join("\n") : "";
}

function list(element: Element, baseUrl: string | URL): string {
  const items: string[][] = [];
  for (const child of element.children) {
    const blocks = blocksOf([child], baseUrl);
    // Editors often put a sub-list beside its item instead of inside it.
    const isSubList = isElement(child) && (child.name === "ul" || child.name === "ol");
    if (isSubList && items.length) items.at(-1)!.push(...blocks);
    else if (blocks.length) items.push(blocks);
  }
  const start = Math.max(0, parseInt(element.attribs.start ?? "1") || 0);
  return items.map((blocks, index) => {
    const marker = element.name === "ol" ? `${start + index}. ` : "- ";
    const body = blocks.reduce((above, block) => `${above}${LIST_START.test(block) ? "\n" : "\n\n"}${block}`);
    const indent = " ".repeat(marker.length);
    return marker + body.split("\n").map((line, at) => at && line ? indent + line : line).join("\n");
  }).join("\n");
}

/** A link cannot hold blocks in markdown, so it moves to the card's heading, or else to its first line. */
function linkedCard(blocks: string[], target: string | null): string[] {
  const linkable = blocks.filter((block) => LINKABLE_BLOCK.test(block));
  const label = linkable.find((block) => block.startsWith("#")) ?? linkable[0];
  if (!target || !label) return blocks;
  const [, marker = "", words] = label.match(LINKABLE_BLOCK)!;
  return blocks.with(blocks.indexOf(label), `${marker}[${words}](${target})`);
}
