import { entriesOf, fieldsOf, hasRecordWith, listOf, textOf, textsOf } from "../values.ts";
import type { Program } from "./program.ts";

// Beside its CSV files, Pocket's zip holds highlights in `annotations/` and lists in `collections/`.

export const pocketAnnotations: Program = {
  source: "pocket-json",
  matches: (root) => hasRecordWith(root, "url", "highlights"),
  read: (root) => ({
    entries: entriesOf(root, (item) => ({
      url: textOf(item.url),
      title: textOf(item.title),
      highlights: listOf(item.highlights).map(fieldsOf)
        .map(({ quote, created_at }) => ({ text: textOf(quote) ?? "", added: textOf(created_at) })),
    })),
  }),
};

export const pocketCollection: Program = {
  source: "pocket-json",
  matches: (root) => "slug" in fieldsOf(root) && hasRecordWith(fieldsOf(root).items, "url"),
  read: (root) => ({
    entries: entriesOf(fieldsOf(root).items, (item) => ({
      url: textOf(item.url),
      title: textOf(item.title),
      description: textOf(item.excerpt),
      notes: textsOf(item.note),
      folders: [textsOf(fieldsOf(root).title)],
    })),
  }),
};
