import type { Media } from "../../../model/document.ts";
import { oneLine } from "../../web/dom.ts";
import { escapeLineStarts, escapeTarget, escapeText } from "../../web/markdown/escape.ts";

const LINE_BREAK = /\r\n?|[\n\u2028\u2029]/;
const WEB_ADDRESS = /(https?:\/\/[^\s<>"\u3000-\u303f\uff00-\uffef]+)/;
const SENTENCE_MARKS = ".,;:!?'’”…*]";
const TABLE_RULE = /^[-|: ]+$/;
const INDENT = /^[ \t]+/;
const BLANK_LINES = /\n{2,}/;
const BACKTICKS = /`+/g;
const HASHTAG = /(?<![\p{L}\p{N}&/#])[#＃]([\p{L}\p{M}\p{N}_]+)/gu;
const LETTER = /\p{L}/u;

/** Text as a person typed it, as markdown that shows the same: line breaks stay, and addresses become links. */
export function typedToMarkdown(text: string): string {
  const lines = text.split(LINE_BREAK).map((line) => typedLine(line.trimEnd()));
  return lines.join("\n").trim().split(BLANK_LINES).map((paragraph) => paragraph.replaceAll("\n", "  \n")).join("\n\n");
}

function typedLine(line: string): string {
  const safe = line.split(WEB_ADDRESS).map((part, index) => index % 2 ? autolink(part) : escapeText(part)).join("")
    // Four plain spaces would start a code block, and fewer would be lost.
    .replace(INDENT, (indent) => "\u00a0".repeat(indent.length));
  return escapeLineStarts(TABLE_RULE.test(safe) ? safe.replaceAll("|", "\\|") : safe);
}

function autolink(address: string): string {
  const closers = address.includes("(") ? SENTENCE_MARKS : `${SENTENCE_MARKS})`;
  let end = address.length;
  while (closers.includes(address[end - 1])) end--;
  return `<${address.slice(0, end)}>${escapeText(address.slice(end))}`;
}

/** A name or a title, safe inside a line of markdown. */
export function inline(text: string): string {
  return escapeText(oneLine(text));
}

export function link(label: string, url: string): string {
  return `[${inline(label)}](${escapeTarget(url)})`;
}

export function mediaMarkdown({ type, url, alt }: Media): string {
  if (type === "image") return `!${link(alt ?? "", url)}`;
  const kind = type === "video" ? "Video" : "Audio";
  return link(alt ? `${kind}: ${alt}` : kind, url);
}

export function blockquote(markdown: string, depth = 1): string {
  return markdown.split("\n").map((line) => line ? "> ".repeat(depth) + line : "> ".repeat(depth).trimEnd()).join("\n");
}

export function codeBlock(code: string, language = ""): string {
  const longest = (code.match(BACKTICKS) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}${language}\n${code.trimEnd()}\n${fence}`;
}

export type Block = string | false | null | undefined;

/** The blocks that hold something, with a blank line between them. */
export function blocks(...parts: Block[]): string {
  return parts.filter(Boolean).join("\n\n");
}

/** A heading with its body, or nothing when there is no body. */
export function headed(heading: string, body: Block): string {
  return body ? `## ${heading}\n\n${body}` : "";
}

/** A list of the facts that are known. */
export function factList(facts: Record<string, string | number | null | undefined>): string {
  return Object.entries(facts).filter(([, value]) => value || value === 0)
    .map(([name, value]) => `- ${name}: ${inline(String(value))}`).join("\n");
}

/** Without the `#`. A number such as `#1` is no tag. */
export function hashtagsIn(text: string): string[] {
  return [...new Set(Array.from(text.matchAll(HASHTAG), ([, tag]) => tag).filter((tag) => LETTER.test(tag)))];
}

/** The preview that a post shows of its link. */
export function cardMarkdown(url: string, title?: string, description?: string): string {
  return blockquote(blocks(link(title || url, url), description && typedToMarkdown(description)));
}
