import type { ItemKind } from "../../model/item.ts";
import { Field, type FormFields, HiddenFields } from "../kit/forms.tsx";
import { Code, Markdown } from "../kit/markdown.tsx";
import type { Markup } from "../kit/markup.ts";
import { t } from "../language.ts";

export interface Draft {
  kind: ItemKind;
  title?: string;
  content?: string;
  summary?: string | null;
  language?: string | null;
}

interface EditorProps {
  draft: Draft;
  action: string;
  /** Where Cancel leads. */
  back: string;
  /** The languages that a snippet's box suggests. */
  languages: string[];
  hidden: FormFields;
}

/** Writes a new note or snippet, or changes any item's words. A draft with no `summary` is a new one. */
export function Editor({ draft, action, back, languages, hidden }: EditorProps): Markup {
  const { kind, title, content = "", summary, language } = draft;
  const code = kind === "snippet";
  const isNew = summary === undefined;
  return (
    // htmx sends it, so that a refusal leaves what was typed on the page.
    <form id="editor" class="stack" method="post" action={action} hx-post={action}>
      <HiddenFields fields={{ kind, ...hidden }} />
      <div class="fields">
        <Field label={t("Title")}>
          <input
            name="title"
            value={title}
            maxlength={1000}
            placeholder={isNew ? t("The first line, if left empty") : undefined}
          />
        </Field>
        {isNew && (
          <Field label={t("Tags")}>
            <input name="tags" autocapitalize="none" placeholder={t("With commas between them")} />
          </Field>
        )}
        {code && (
          <Field label={t("Programming language")}>
            <input
              name="language"
              value={language ?? ""}
              maxlength={40}
              list="languages"
              autocapitalize="none"
              placeholder={t("Detected, if left empty")}
            />
            <datalist id="languages">{languages.map((name) => <option key={name} value={name}></option>)}</datalist>
          </Field>
        )}
      </div>
      {!isNew && (
        <Field label={t("Summary")}>
          <textarea name="summary" rows={2} maxlength={5000}>{`\n${summary ?? ""}`}</textarea>
        </Field>
      )}
      <div class="editor-panes">
        <Field label={code ? t("Code") : t("Text, in markdown")}>
          {/* Browsers drop a line break that opens a textarea, so one is added for them to drop. */}
          <textarea name="content" rows={16} dir="auto" spellcheck={!code} autofocus={isNew}>{`\n${content}`}</textarea>
        </Field>
        <section class="field needs-script" aria-labelledby="preview-title">
          <span id="preview-title">{t("Preview")}</span>
          <div
            id="preview"
            dir="auto"
            tabindex={0}
            hx-post="/notes/preview"
            hx-trigger="input from:#editor delay:200ms"
            hx-swap="innerMorph"
            hx-sync="this:queue last"
          >
            <Preview {...draft} />
          </div>
        </section>
      </div>
      <div class="row">
        <button type="submit" class="button primary">{t("Save")}</button>
        <a class="button quiet" href={back} data-discard>{t("Cancel")}</a>
        <span class="muted small needs-script">
          <kbd>Ctrl</kbd> <kbd>Enter</kbd>
        </span>
      </div>
    </form>
  );
}

export function Preview({ kind, content = "", language = null }: Draft): Markup {
  if (!content.trim()) return <p class="muted">{t("What you write shows here.")}</p>;
  return kind === "snippet"
    ? <Code code={content} language={language} />
    : <Markdown source={content} typed={kind === "note"} />;
}
