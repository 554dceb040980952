import type { Item } from "../../model/item.ts";
import { Section } from "../item/frame.tsx";
import { Action } from "../kit/forms.tsx";
import { Icon } from "../kit/icon.tsx";
import { Code, Markdown } from "../kit/markdown.tsx";
import type { Markup } from "../kit/markup.ts";
import { When } from "../kit/page_parts.tsx";
import { t } from "../language.ts";

export function AttachedNotes({ parentId, notes }: { parentId: string; notes: Item[] }): Markup {
  const action = `/items/${parentId}/notes`;
  return (
    <Section id="item-notes" title={t("Notes")}>
      {notes.map((note) => <AttachedNote key={note.id} note={note} />)}
      <form
        class="note-adder no-print"
        method="post"
        action={action}
        hx-post={action}
        hx-target="#item-notes"
        hx-swap="outerHTML"
      >
        <textarea
          id="add-note"
          name="content"
          rows={2}
          required
          placeholder={t("Write a note about this")}
          aria-label={t("Write a note about this")}
          aria-keyshortcuts="n"
        />
        <button type="submit" class="button">{t("Add the note")}</button>
      </form>
    </Section>
  );
}

function AttachedNote({ note }: { note: Item }): Markup {
  const { id, title, content, text, kind, language, edited } = note;
  const opening = title.endsWith("…") ? title.slice(0, -1) : title;
  // An untitled note is named by its first line, which is not worth showing twice, or after it has been rewritten.
  const titled = edited.includes("title") || (!edited.includes("content") && !text.trimStart().startsWith(opening));
  return (
    <article class="note-card">
      {titled && <h3>{title}</h3>}
      {kind === "snippet" ? <Code code={content} language={language} /> : <Markdown source={content} typed />}
      <footer class="row muted small no-print">
        <a class="grow muted" href={`/items/${id}`}>
          <When time={note.created_at} />
        </a>
        <a
          class="button quiet small icon-only"
          href={`/items/${id}/edit`}
          aria-label={t("Edit the note")}
          title={t("Edit the note")}
        >
          <Icon name="pencil" />
        </a>
        <Action action={`/items/${id}/delete`} label={t("Delete the note")} icon="trash" iconOnly look="quiet small" />
      </footer>
    </article>
  );
}
