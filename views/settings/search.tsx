import type { ModelStatus } from "../../model/search.ts";
import { Action } from "../kit/forms.tsx";
import type { Markup } from "../kit/markup.ts";
import { Notice } from "../kit/page_parts.tsx";
import { message, t } from "../language.ts";
import { visit } from "../visit.ts";

const EXAMPLES: [query: string, meaning: string][] = [
  ["pasta lemon", message("Both words, with any ending. A slip in spelling is forgiven.")],
  ['"barn owl"', message("These words in a row.")],
  ["pasta -cream", message("Without a word. A filter can be turned round in the same way.")],
  ["photo*", message("Every word that starts so.")],
  ["type:recipe", message("One kind: link, image, pdf, note, snippet, anime or recipe.")],
  ["tag:travel", message("A tag, and the tags below it.")],
  ['in:"To read"', message("In a collection.")],
  ["site:github.com", message("From one site. There are also source: and author:.")],
  ["after:7d", message("Saved in the last week. A date works too, and so does before:.")],
  ["is:unread", message("Or favorite, archived, read, untagged, failed, trashed.")],
  ["has:highlight", message("Or note, summary, transcript.")],
  ["ingredient:egg", message("Recipes that use it.")],
];

interface ModelProps {
  status: ModelStatus;
  /** Whether the settings ask for the model that Tasca downloads. */
  installable: boolean;
  downloading: boolean;
  fault?: string;
}

export function SearchModel({ status, installable, downloading, fault }: ModelProps): Markup {
  const { model, embedded, waiting } = status;
  const isAdmin = visit().viewer?.role === "admin";
  const watch = (downloading || waiting > 0) &&
    { "hx-get": "/settings/search", "hx-trigger": "every 2s", "hx-swap": "outerHTML" };
  const total = embedded + waiting;
  return (
    <section id="search-model" class="panel stack" {...watch}>
      <h2>{t("Search by meaning")}</h2>
      <p class="muted">
        {model
          ? t("With {model}, search also finds what says the same in other words.", { model })
          : t("Search finds the words that you type. With a small model, it also finds what means the same.")}
      </p>
      {downloading && (
        <label class="field">
          {t("Downloading the model…")}
          <progress class="settings-progress"></progress>
        </label>
      )}
      {model && total > 0 && (
        <label class="field">
          {t("Items that it has read: {embedded} of {total}", { embedded, total })}
          <progress class="settings-progress" value={embedded} max={total}></progress>
        </label>
      )}
      {isAdmin && fault && <Notice tone="bad">{t(fault)}</Notice>}
      {!isAdmin && !model && <p class="muted">{t("An admin can turn this on.")}</p>}
      {isAdmin && !downloading && (
        <div class="row">
          {installable && !model && (
            <Action
              action="/settings/engines/embeddings/install"
              target="#search-model"
              icon="download"
              label={t("Install the model (23 MB)")}
              look="primary"
            />
          )}
          <a class="button" href="/settings/engines?open=embeddings#embeddings">{t("Choose the engine")}</a>
        </div>
      )}
    </section>
  );
}

export function QueryGuide(): Markup {
  return (
    <section class="panel stack">
      <h2>{t("What you can type")}</h2>
      <dl class="settings-terms">
        {EXAMPLES.map(([query, meaning]) => (
          <div>
            <dt>
              <a href={`/search?q=${encodeURIComponent(query)}`}>
                <code>{query}</code>
              </a>
            </dt>
            <dd>{t(meaning)}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
