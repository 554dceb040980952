import type { Bookmark } from "../bookmark.ts";
import { stateOf } from "../states.ts";
import { entriesOf, hasRecordWith, namesOf, textOf, textsOf } from "../values.ts";
import type { Program } from "./program.ts";

const BLANK_LINE = /\n[ \t]*\n/;
const QUOTE_MARK = /^> ?/gm;

/** A `metadata_….json` file. The zip round it holds each entry's page and highlights, named by its slug. */
export const omnivore: Program = {
  source: "omnivore-json",
  matches: (root) => hasRecordWith(root, "url", "savedAt"),
  read: (root) => ({
    entries: entriesOf(root, (item) => ({
      url: textOf(item.url),
      slug: textOf(item.slug),
      title: textOf(item.title),
      description: textOf(item.description),
      author: textOf(item.author),
      added: textOf(item.savedAt),
      published: textOf(item.publishedAt),
      tags: namesOf(item.labels),
      archived: stateOf(textOf(item.state))?.archived,
      read: Number(item.readingProgress) >= 98,
    })),
  }),
};

/** Each quote is a highlight, and what follows it is its note. What stands before the first is a note on the page. */
export function omnivoreHighlights(markdown: string): Pick<Bookmark, "highlights" | "notes"> {
  const found: Required<Pick<Bookmark, "highlights" | "notes">> = { highlights: [], notes: [] };
  for (const block of namesOf(markdown.replaceAll("\r\n", "\n"), BLANK_LINE)) {
    const last = found.highlights.at(-1);
    if (block.startsWith(">")) found.highlights.push({ text: block.replace(QUOTE_MARK, "") });
    else if (last) last.note = textsOf(last.note, block).join("\n\n");
    else found.notes = [[...found.notes, block].join("\n\n")];
  }
  return found;
}
