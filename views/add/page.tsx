import type { Child } from "hono/jsx";
import { Action } from "../kit/forms.tsx";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { PageHead } from "../kit/page_parts.tsx";
import { t } from "../language.ts";

export function SamplesButton({ look }: { look: string }): Markup {
  return <Action action="/add/samples" label={t("Try the samples")} icon="sparkles" look={look} />;
}

export function AddPage({ text, children }: { text: string; children: Child }): Markup {
  return (
    <>
      <PageHead
        title={t("Add")}
        lead={t("Screenshots, links, PDFs, notes or code. You can paste or drop them on any page.")}
      />
      <form id="intake" class="intake" method="post" action="/add" enctype="multipart/form-data">
        <textarea
          name="text"
          rows={4}
          aria-label={t("A link, many links, a note or a snippet")}
          placeholder={t("Paste a link, write a note, or drop screenshots here")}
        >
          {text}
        </textarea>
        <div class="row">
          <label class="button picker">
            <Icon name="image" />
            {t("Files")}
            <input type="file" name="files" multiple />
          </label>
          <label class="button picker needs-script">
            <Icon name="folder-up" />
            {t("Folder")}
            <input type="file" webkitdirectory />
          </label>
          <span class="grow"></span>
          <button type="submit" class="button primary">{t("Save")}</button>
        </div>
      </form>
      <p
        id="intake-progress"
        class="row muted"
        role="status"
        data-pattern={t("{done} of {total} done")}
        data-failures={t("{failed} failed")}
        hidden
      >
        <progress class="grow" aria-label={t("Progress")}></progress>
        <span></span>
      </p>
      <ul id="arrivals" class="arrivals">{children}</ul>
      <div class="row intake-offers">
        <SamplesButton look="quiet" />
        <a class="button quiet" href="/notes/new">
          <Icon name="sticky-note" />
          {t("New note")}
        </a>
        <a class="button quiet" href="/import">
          <Icon name="upload" />
          {t("Import and export")}
        </a>
      </div>
    </>
  );
}
