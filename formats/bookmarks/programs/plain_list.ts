import { fieldsOf, listOf, namesOf, textOf, textsOf } from "../values.ts";
import type { Program } from "./program.ts";

const ADDRESS = /^https?:\/\//i;

const recordsOf = (root: unknown): Record<string, unknown>[] =>
  listOf(Array.isArray(root) ? root : fieldsOf(root).bookmarks ?? fieldsOf(root).links)
    .map((entry) => typeof entry === "string" ? { url: entry } : fieldsOf(entry));

/** A list of addresses, or of records that have a `url`, such as a script writes. */
export const plainList: Program = {
  source: "json",
  matches: (root) => recordsOf(root).some(({ url }) => ADDRESS.test(textOf(url) ?? "")),
  read: (root) => ({
    entries: recordsOf(root).map((record) => ({
      url: textOf(record.url),
      title: textOf(record.title ?? record.name),
      added: textOf(record.created_at ?? record.createdAt ?? record.created ?? record.date_added ?? record.date),
      tags: namesOf(record.tags ?? record.labels),
      notes: textsOf(record.note, record.notes),
      description: textOf(record.description),
    })),
  }),
};
