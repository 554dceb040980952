import { csvRow } from "../csv_writer.ts";
import type { Exported } from "./exported.ts";

/** Named so that Tasca and Raindrop can read the file back. */
const COLUMNS: Record<string, (item: Exported) => string | null> = {
  url: ({ url }) => url,
  title: ({ title }) => title,
  kind: ({ kind }) => kind,
  tags: ({ tags }) => tags.join(", "),
  folder: ({ folders }) => folders.map((path) => path.map((name) => name.replaceAll("/", "\\/")).join("/")).join("\n"),
  created: ({ created_at }) => created_at,
  read: ({ read_at }) => `${read_at !== null}`,
  favorite: ({ favorite }) => `${favorite}`,
  archived: ({ archived }) => `${archived}`,
  author: ({ author }) => author,
  summary: ({ summary }) => summary,
  notes: ({ notes }) => notes.join("\n\n"),
  highlights: ({ highlights }) =>
    highlights.map(({ text, note }) => `Highlight:${text}${note ? `\nNote:${note}` : ""}`).join("\n\n"),
  // A page can be had again from its address, and would overflow a spreadsheet's cell.
  content: ({ url, content, text }) => url ? null : content || text,
  id: ({ id }) => id,
};

export function* itemsCsv(items: Iterable<Exported>): Generator<string> {
  yield csvRow(Object.keys(COLUMNS));
  for (const item of items) yield csvRow(Object.values(COLUMNS).map((cellOf) => cellOf(item)));
}
