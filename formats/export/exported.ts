import type { Item, ItemFile } from "../../model/item.ts";
import { escapeMarkdown } from "../../model/markdown_text.ts";
import type { Highlight } from "../../model/organising.ts";

const BACKTICKS = /`+/g;
const LINE_BREAKS = /(?<!\s)\s*\n\s*/;
const SHOWN_TYPE = /^image\/(png|jpeg|gif|webp)$/;

export type StoredFile = ItemFile & { path: string };

/** An item with all that the formats for people show of it. */
export interface Exported extends Item {
  /** The path of each collection that holds it. */
  folders: string[][];
  /** The markdown of the notes attached to it. */
  notes: string[];
  highlights: Highlight[];
  files: StoredFile[];
}

/** The item's content, then its highlights and notes, as markdown. */
export function bodyMarkdown(item: Exported): string {
  const quotes = item.highlights.flatMap(({ text, note }) => [
    text.split(LINE_BREAKS).map((paragraph) => `> ${escapeMarkdown(paragraph)}`).join("\n>\n"),
    note,
  ]);
  const section = (heading: string, blocks: (string | null)[]): (string | null)[] =>
    blocks.length > 0 ? [`## ${heading}`, ...blocks] : [];
  return [contentMarkdown(item), ...section("Highlights", quotes), ...section("Notes", item.notes)]
    .filter(Boolean).join("\n\n");
}

function contentMarkdown({ kind, content, text, language }: Exported): string {
  if (kind !== "snippet") return content || escapeMarkdown(text).replaceAll("\n", "  \n");
  const longest = (content.match(BACKTICKS) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}${language ?? ""}\n${content}\n${fence}`;
}

/** The first file with one of these roles that every reader can show. */
export function pictureOf({ files }: Exported, ...roles: ItemFile["role"][]): StoredFile | undefined {
  return roles.flatMap((role) => files.filter((file) => file.role === role && SHOWN_TYPE.test(file.mime)))[0];
}

/** The address of an item that a browser's bookmark could stand for. A recipe only shares its page's. */
export function bookmarkUrl({ kind, url }: Pick<Item, "kind" | "url">): string | null {
  return kind === "recipe" ? null : url;
}
