import type { ImportRun } from "../../model/transfer.ts";
import { Field } from "../kit/forms.tsx";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { PageHead, Tabs, When } from "../kit/page_parts.tsx";
import { t } from "../language.ts";
import { visit } from "../visit.ts";
import { stateLabel } from "./run.tsx";

export function TransferTabs(): Markup {
  const tabs = [
    { href: "/import", label: t("Import") },
    { href: "/export/choose", label: t("Export") },
    ...visit().viewer?.role === "admin" ? [{ href: "/settings/backups", label: t("Backups") }] : [],
  ];
  return <Tabs label={t("Import and export")} tabs={tabs} />;
}

export function ImportPage({ runs }: { runs: ImportRun[] }): Markup {
  return (
    <>
      <PageHead
        title={t("Import")}
        lead={t("Bring your bookmarks, with their folders, tags, dates, notes and highlights.")}
      />
      <TransferTabs />
      <form
        id="import"
        class="transfer-drop stack"
        method="post"
        action="/import"
        enctype="multipart/form-data"
        data-own-files
      >
        <Field
          label={t("Choose an export, or drop it here")}
          hint={t(
            "From any browser, Pocket, Raindrop, Instapaper, Pinboard, Karakeep, Linkwarden, Omnivore, wallabag, Tab Session Manager or Tasca. A CSV file or a list of links works too.",
          )}
        >
          <input type="file" name="file" required />
        </Field>
        <details>
          <summary class="muted small">{t("Order of dates")}</summary>
          <select name="date_order" aria-label={t("Order of dates")}>
            <option value="">{t("Tell from the file")}</option>
            <option value="dmy">{t("Day first: 31/12/2025")}</option>
            <option value="mdy">{t("Month first: 12/31/2025")}</option>
          </select>
        </details>
        <div class="row">
          <button type="submit" class="button primary">
            <Icon name="upload" />
            {t("Import the file")}
          </button>
          <a class="button quiet" href="/anime/import">{t("Import an anime list")}</a>
        </div>
      </form>
      {runs.length > 0 && (
        <section class="stack tight">
          <h2>{t("Recent imports")}</h2>
          <ul class="rows">
            {runs.map((run) => (
              <li class="row">
                <a class="grow clip" href={`/import/${run.id}`}>{run.name}</a>
                <span class="muted small">
                  {stateLabel(run)} · <When time={run.created_at} />
                </span>
              </li>
            ))}
          </ul>
        </section>
      )}
    </>
  );
}
