import { entriesOf, fieldsOf, hasRecordWith, isYes, listOf, namesOf, textOf } from "../values.ts";
import type { Program } from "./program.ts";

/** What wallabag stores in place of a page that it could not fetch. */
const FETCH_FAILURE = /^(<p>)?(wallabag can(no|'|&#039;)t retrieve contents|\[unable to retrieve full-text content\])/i;
const NO_TITLE = /^(No title found|Untitled)$/;

/** Versions 1 (`is_read`, `is_fav`) and 2 (`is_archived`, `is_starred`). */
export const wallabag: Program = {
  source: "wallabag-json",
  matches: (root) => ["is_archived", "is_read", "is_starred"].some((key) => hasRecordWith([root].flat(), "url", key)),
  read: (root) => ({
    entries: entriesOf([root].flat(), (entry) => ({
      url: textOf(entry.url),
      title: textOf(entry.title)?.replace(NO_TITLE, ""),
      added: textOf(entry.created_at),
      published: textOf(entry.published_at),
      author: namesOf(entry.published_by).join(", "),
      language: textOf(entry.language),
      tags: namesOf(entry.tags),
      read: isYes(entry.is_archived ?? entry.is_read),
      archived: isYes(entry.is_archived ?? entry.is_read),
      favorite: isYes(entry.is_starred ?? entry.is_fav),
      html: savedPage(textOf(entry.content)),
      highlights: listOf(entry.annotations).map(fieldsOf)
        .map(({ quote, text, created_at }) => ({
          text: textOf(quote) ?? "",
          note: textOf(text),
          added: textOf(created_at),
        })),
    })),
  }),
};

export function savedPage(content?: string): string | undefined {
  return content && !FETCH_FAILURE.test(content) ? content : undefined;
}
