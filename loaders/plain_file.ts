import { stripVTControlCharacters } from "node:util";
import { decodeText } from "../clients/text.ts";
import { TascaError } from "../model/errors.ts";
import { fileNameOf } from "./document.ts";
import type { Loaded } from "./loader.ts";
import { codeBlock } from "./sources/shared/typed_text.ts";

const LINE_END = /\r\n?/g;
const OPENING_HEADING = /^# +(.{1,300})(?:\n|$)/;
const DATA_TYPE = /^[\w.+/-]{1,80}?(json|xml|javascript|css|csv|yaml)\b/i;

/** A text or markdown file as it is written. Data and code go into a fenced block, which keeps their layout. */
export function readPlainFile(bytes: Uint8Array, url: URL, contentType: string | null): Loaded {
  const name = fileNameOf(url);
  const content = stripVTControlCharacters(decodeText(bytes, { contentType })).replaceAll("\0", "").replace(
    LINE_END,
    "\n",
  ).trim();
  if (!content) throw new TascaError(url.host ? "blocked" : "invalid_input", `${name} is empty.`);
  const language = DATA_TYPE.exec(contentType ?? "")?.[1].toLowerCase();
  if (language) return { title: name, markdown: codeBlock(content, language), text: content, platform: "text" };
  const heading = OPENING_HEADING.exec(content);
  const markdown = content.slice(heading?.[0].length).trim();
  // Text with no markup is its own plain form, and parsing it could only lose its asterisks and indents.
  const text = heading || name.endsWith(".md") || contentType?.includes("markdown") ? undefined : content;
  return { title: heading?.[1].trim() ?? name, markdown, text, platform: "text" };
}
