import { setImmediate as pause } from "node:timers/promises";
import type { Item } from "../../model/item.ts";
import { escapeMarkdown } from "../../model/markdown_text.ts";
import type { Highlight } from "../../model/organising.ts";
import { findItem, getSummary } from "../../store/items.ts";
import { highlightsOf, listHighlights } from "../../store/organise/highlights.ts";
import type { Pocket } from "../context.ts";
import { placeHighlights } from "./anchor.ts";

const AT_A_TIME = 500;
const LINE_BREAKS = /(?<!\s)\s*\n\s*/g;

export interface HighlightFilter {
  item?: string;
  color?: Highlight["color"];
}

/** Highlights as one markdown document: a section for each item, the last highlighted first, each in reading order. */
export async function highlightsMarkdown(pocket: Pocket, { item: only, color }: HighlightFilter): Promise<string> {
  const sections: string[] = [];
  for (const id of only ? [getSummary(pocket, only).id] : highlightedIds(pocket, color)) {
    const item = findItem(pocket, id);
    const highlights = highlightsOf(pocket, id).filter((highlight) => !color || highlight.color === color);
    if (item && highlights.length > 0) sections.push(sectionOf(item, placeHighlights(item.text, highlights)));
    await pause();
  }
  return sections.join("\n");
}

function highlightedIds(pocket: Pocket, color?: string): Set<string> {
  const ids = new Set<string>();
  let cursor: string | null = null;
  do {
    const { items, next_cursor } = listHighlights(pocket, { limit: AT_A_TIME, cursor, color });
    for (const { item_id } of items) ids.add(item_id);
    cursor = next_cursor;
  } while (cursor);
  return ids;
}

function sectionOf({ title, author, url }: Item, highlights: Highlight[]): string {
  const line = (text: string): string => escapeMarkdown(text.replace(LINE_BREAKS, " "));
  const blocks = [
    `## ${line(title || "Untitled")}`,
    [author && line(author), url && `<${url}>`].filter(Boolean).join(" · "),
    ...highlights.flatMap(({ text, note }) => [
      text.split(LINE_BREAKS).map((paragraph) => `> ${escapeMarkdown(paragraph)}`).join("\n>\n"),
      note,
    ]),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}
